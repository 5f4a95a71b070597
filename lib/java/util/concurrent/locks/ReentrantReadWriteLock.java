package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import tamp.internal.WaitQueue;

/** Fair or not, a new reader waits behind queued threads, so that readers cannot starve a writer. */
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
    private static final int WRITING = 1 << 30;

    private final WaitQueue queue = new WaitQueue();
    private final ReadLock readLock = new ReadLock(this);
    private final WriteLock writeLock = new WriteLock(this);
    private final ThreadLocal<Integer> readHolds = new ThreadLocal<>();
    private final boolean isFair;
    /** The number of read holds, plus WRITING while there is a writer. */
    private final AtomicInteger state = new AtomicInteger();
    private volatile Thread writer;
    private int writeHolds;

    public ReentrantReadWriteLock() { this(false); }
    public ReentrantReadWriteLock(boolean fair) { isFair = fair; }

    public ReadLock readLock() { return readLock; }
    public WriteLock writeLock() { return writeLock; }
    public final boolean isFair() { return isFair; }
    public boolean isWriteLocked() { return state.get() >= WRITING; }
    public boolean isWriteLockedByCurrentThread() { return writer == Thread.currentThread(); }
    public int getWriteHoldCount() { return isWriteLockedByCurrentThread() ? writeHolds : 0; }
    public int getReadLockCount() { return state.get() & ~WRITING; }
    public int getReadHoldCount() { return Objects.requireNonNullElse(readHolds.get(), 0); }
    public final boolean hasQueuedThreads() { return queue.hasWaiters(); }
    public final boolean hasQueuedThread(Thread thread) { return queue.threads().contains(thread); }
    public final int getQueueLength() { return queue.threads().size(); }
    public boolean hasWaiters(Condition condition) { return getWaitQueueLength(condition) > 0; }
    public int getWaitQueueLength(Condition condition) { return LockCondition.countWaiters(writeLock, condition); }
    protected Thread getOwner() { return writer; }

    public String toString() {
        return super.toString() + "[Write locks = " + writeHolds + ", Read locks = " + getReadLockCount() + "]";
    }

    public static class ReadLock extends QueuedLock implements Serializable {
        private final ReentrantReadWriteLock lock;

        protected ReadLock(ReentrantReadWriteLock lock) {
            super(lock.queue);
            this.lock = lock;
        }

        boolean takesTurns() { return true; }

        boolean tryInTurn() {
            boolean mayEnter = !queue.hasPredecessor() || lock.getReadHoldCount() + lock.getWriteHoldCount() > 0;
            return mayEnter && tryLock();
        }

        public boolean tryLock() {
            int seen;
            do {
                seen = lock.state.get();
                if (seen >= WRITING && !lock.isWriteLockedByCurrentThread()) return false;
            } while (!lock.state.compareAndSet(seen, seen + 1));
            lock.readHolds.set(lock.getReadHoldCount() + 1);
            return true;
        }

        public void unlock() {
            int holds = lock.getReadHoldCount();
            if (holds == 0) {
                throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
            }
            if (holds == 1) lock.readHolds.remove();
            else lock.readHolds.set(holds - 1);
            if (lock.state.decrementAndGet() == 0) queue.wake();
        }

        public String toString() { return super.toString() + "[Read locks = " + lock.getReadLockCount() + "]"; }
    }

    public static class WriteLock extends QueuedLock implements Serializable {
        private final ReentrantReadWriteLock lock;

        protected WriteLock(ReentrantReadWriteLock lock) {
            super(lock.queue);
            this.lock = lock;
        }

        boolean takesTurns() { return true; }

        boolean tryInTurn() {
            return (!lock.isFair || isHeldByCurrentThread() || !queue.hasPredecessor()) && tryLock();
        }

        public boolean tryLock() {
            if (!isHeldByCurrentThread()) {
                if (!lock.state.compareAndSet(0, WRITING)) return false;
                lock.writer = Thread.currentThread();
            }
            lock.writeHolds++;
            return true;
        }

        public void unlock() {
            if (!isHeldByCurrentThread()) throw new IllegalMonitorStateException();
            if (--lock.writeHolds > 0) return;
            lock.writer = null;
            lock.state.addAndGet(-WRITING);
            queue.wake();
        }

        public Condition newCondition() { return new LockCondition.OfReentrant(this, this::getHoldCount); }
        public boolean isHeldByCurrentThread() { return lock.isWriteLockedByCurrentThread(); }
        public int getHoldCount() { return lock.getWriteHoldCount(); }
        public String toString() { return super.toString() + describeOwner(lock.writer); }
    }
}
