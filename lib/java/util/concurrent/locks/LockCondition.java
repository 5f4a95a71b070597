package java.util.concurrent.locks;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import tamp.internal.OneShot;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

/** A condition of a reentrant, exclusive lock, which also guards the list of waiters. */
final class LockCondition implements Condition {
    private static final String OPERATION = "Condition.await";

    private final Lock lock;
    private final IntSupplier holdCount;
    /** Each is set to true by a signal, or to false by a waiter that gives up. */
    private final Queue<OneShot<Boolean>> waiters = new ArrayDeque<>();

    LockCondition(Lock lock, IntSupplier holdCount) {
        this.lock = lock;
        this.holdCount = holdCount;
    }

    static int countWaiters(Lock lock, Condition condition) {
        if (!(Objects.requireNonNull(condition) instanceof LockCondition own) || own.lock != lock) {
            throw new IllegalArgumentException("not owner");
        }
        own.checkHeld();
        int count = 0;
        for (OneShot<Boolean> waiter : own.waiters) count += waiter.isSet() ? 0 : 1;
        return count;
    }

    private int checkHeld() {
        int holds = holdCount.getAsInt();
        if (holds == 0) throw new IllegalMonitorStateException();
        return holds;
    }

    public void signal() {
        checkHeld();
        while (!waiters.isEmpty() && !waiters.remove().set(true)) {}
    }

    public void signalAll() {
        checkHeld();
        while (!waiters.isEmpty()) waiters.remove().set(true);
    }

    public void await() throws InterruptedException { awaitSignal(WaitQueue.FOREVER); }

    public boolean await(long time, TimeUnit unit) throws InterruptedException {
        return awaitSignal(unit.toNanos(time));
    }

    public long awaitNanos(long nanos) throws InterruptedException {
        long start = Vm.nanoTime();
        awaitSignal(nanos);
        return WaitQueue.left(nanos, start);
    }

    public void awaitUninterruptibly() {
        OneShot<Boolean> signal = new OneShot<>();
        int holds = enlistAndRelease(signal);
        signal.awaitUninterruptibly(OPERATION);
        reacquire(holds);
    }

    private boolean awaitSignal(long nanos) throws InterruptedException {
        WaitQueue.checkInterrupt();
        OneShot<Boolean> signal = new OneShot<>();
        int holds = enlistAndRelease(signal);
        try {
            return signal.awaitOrWithdraw(OPERATION, nanos, false);
        } finally {
            reacquire(holds);
            if (!signal.peek()) waiters.remove(signal);
        }
    }

    private int enlistAndRelease(OneShot<Boolean> signal) {
        Vm.requireIrrevocable(OPERATION);
        int holds = checkHeld();
        waiters.add(signal);
        for (int i = 0; i < holds; i++) lock.unlock();
        return holds;
    }

    private void reacquire(int holds) {
        for (int i = 0; i < holds; i++) lock.lock();
    }
}
