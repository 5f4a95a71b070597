package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;
import tamp.internal.Waits;

/** The ways of waiting for a lock. A block that finds it held retries, unless it is irrevocable and can park. */
abstract class QueuedLock implements Lock {
    final WaitQueue queue;

    QueuedLock(WaitQueue queue) { this.queue = queue; }

    /** Like tryLock, but gives way to waiting threads where the lock's policy says so. */
    boolean tryInTurn() { return tryLock(); }

    /** Whether tryInTurn ever gives way. */
    boolean takesTurns() { return false; }

    public Condition newCondition() { throw new UnsupportedOperationException(); }

    public void lock() {
        if (tryInTurn()) return;
        if (Vm.canRollBack()) retryInTurn(Waits.LONGEST_NANOS);
        queue.awaitUninterruptibly("Lock.lock", this::tryInTurn);
    }

    public void lockInterruptibly() throws InterruptedException { acquire(WaitQueue.FOREVER); }
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException { return acquire(unit.toNanos(time)); }

    private boolean acquire(long nanos) throws InterruptedException {
        if (!Vm.canRollBack()) return queue.await("Lock.lock", this::tryInTurn, nanos);
        WaitQueue.checkInterrupt();
        if (tryInTurn()) return true;
        if (nanos > 0) retryInTurn(Math.min(nanos, Waits.LONGEST_NANOS));
        return false;
    }

    /** Where plain threads give way only to those in the queue, a block must be among them to get its turn. */
    private void retryInTurn(long nanos) {
        if (takesTurns()) queue.keepPlace();
        Vm.retryFor(nanos);
    }

    static String describeOwner(Thread owner) {
        return owner == null ? "[Unlocked]" : "[Locked by thread " + owner.getName() + "]";
    }
}
