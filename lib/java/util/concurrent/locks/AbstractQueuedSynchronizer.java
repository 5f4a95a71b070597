package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

/** The base of a program's own synchronizers. The library's use WaitQueue directly. */
public abstract class AbstractQueuedSynchronizer extends AbstractOwnableSynchronizer {
    private static final String OPERATION = "AbstractQueuedSynchronizer.acquire";

    private final WaitQueue queue = new WaitQueue();
    private volatile int state;

    protected AbstractQueuedSynchronizer() {}

    protected final int getState() { return state; }
    protected final void setState(int update) { state = update; }

    protected final boolean compareAndSetState(int expected, int update) {
        return Vm.compareAndSet(state, expected, update);
    }

    protected boolean tryAcquire(int amount) { throw new UnsupportedOperationException(); }
    protected boolean tryRelease(int amount) { throw new UnsupportedOperationException(); }
    protected int tryAcquireShared(int amount) { throw new UnsupportedOperationException(); }
    protected boolean tryReleaseShared(int amount) { throw new UnsupportedOperationException(); }
    protected boolean isHeldExclusively() { throw new UnsupportedOperationException(); }

    public final void acquire(int amount) { queue.awaitUninterruptibly(OPERATION, () -> tryAcquire(amount)); }

    public final void acquireShared(int amount) {
        queue.awaitUninterruptibly(OPERATION, () -> tryAcquireShared(amount) >= 0);
    }

    public final void acquireInterruptibly(int amount) throws InterruptedException {
        tryAcquireNanos(amount, WaitQueue.FOREVER);
    }

    public final void acquireSharedInterruptibly(int amount) throws InterruptedException {
        tryAcquireSharedNanos(amount, WaitQueue.FOREVER);
    }

    public final boolean tryAcquireNanos(int amount, long nanos) throws InterruptedException {
        return queue.await(OPERATION, () -> tryAcquire(amount), nanos);
    }

    public final boolean tryAcquireSharedNanos(int amount, long nanos) throws InterruptedException {
        return queue.await(OPERATION, () -> tryAcquireShared(amount) >= 0, nanos);
    }

    public final boolean release(int amount) { return wakeIf(tryRelease(amount)); }
    public final boolean releaseShared(int amount) { return wakeIf(tryReleaseShared(amount)); }

    private boolean wakeIf(boolean isReleased) {
        if (isReleased) queue.wake();
        return isReleased;
    }

    public final boolean hasQueuedThreads() { return queue.hasWaiters(); }
    public final boolean hasQueuedPredecessors() { return queue.hasPredecessor(); }
    public final boolean isQueued(Thread thread) { return queue.threads().contains(thread); }
    public final int getQueueLength() { return queue.threads().size(); }
    public final Collection<Thread> getQueuedThreads() { return queue.threads(); }

    public String toString() {
        return super.toString() + "[State = " + state + ", " + (hasQueuedThreads() ? "non" : "") + "empty queue]";
    }

    public class ConditionObject extends LockCondition implements Serializable {
        public ConditionObject() {}

        boolean isHeld() { return isHeldExclusively(); }

        Runnable releaseFully() {
            int held = state;
            if (!release(held)) throw new IllegalMonitorStateException();
            return () -> acquire(held);
        }
    }
}
