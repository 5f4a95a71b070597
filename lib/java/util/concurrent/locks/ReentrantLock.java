package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

public class ReentrantLock implements Lock, Serializable {
    /** Apart from the lock itself, so that waiting does not call a subclass's overriding methods. */
    private static final class Core extends QueuedLock {
        final boolean isFair;
        volatile Thread owner;
        /** Beyond the first; only the owner touches it. */
        int reentries;

        Core(boolean isFair) {
            super(new WaitQueue());
            this.isFair = isFair;
        }

        int holdCount() { return owner == Thread.currentThread() ? reentries + 1 : 0; }
        boolean takesTurns() { return isFair; }
        boolean tryInTurn() { return (!isFair || holdCount() > 0 || !queue.hasPredecessor()) && tryLock(); }

        public boolean tryLock() {
            Thread holder = owner, caller = Thread.currentThread();
            if (holder != caller) return holder == null && Vm.compareAndSet(owner, null, caller);
            reentries++;
            return true;
        }

        public void unlock() {
            if (owner != Thread.currentThread()) throw new IllegalMonitorStateException();
            if (reentries > 0) {
                reentries--;
            } else {
                owner = null;
                queue.wake();
            }
        }
    }

    private final Core core;

    public ReentrantLock() { this(false); }
    public ReentrantLock(boolean fair) { core = new Core(fair); }

    public void lock() { core.lock(); }
    public void lockInterruptibly() throws InterruptedException { core.lockInterruptibly(); }
    public boolean tryLock() { return core.tryLock(); }
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException { return core.tryLock(time, unit); }
    public void unlock() { core.unlock(); }
    public Condition newCondition() { return new LockCondition.OfReentrant(core, core::holdCount); }

    public int getHoldCount() { return core.holdCount(); }
    public boolean isHeldByCurrentThread() { return core.holdCount() > 0; }
    public boolean isLocked() { return core.owner != null; }
    public final boolean isFair() { return core.isFair; }
    public final boolean hasQueuedThreads() { return core.queue.hasWaiters(); }
    public final boolean hasQueuedThread(Thread thread) { return core.queue.threads().contains(thread); }
    public final int getQueueLength() { return core.queue.threads().size(); }
    public boolean hasWaiters(Condition condition) { return getWaitQueueLength(condition) > 0; }
    public int getWaitQueueLength(Condition condition) { return LockCondition.countWaiters(core, condition); }
    protected Thread getOwner() { return core.owner; }
    protected Collection<Thread> getQueuedThreads() { return core.queue.threads(); }
    public String toString() { return super.toString() + QueuedLock.describeOwner(core.owner); }
}
