package java.util.concurrent.locks;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import tamp.internal.OneShot;
import tamp.internal.StopCleanup;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

/** A condition of an exclusive lock, which also guards the list of waiters. */
abstract class LockCondition implements Condition {
    private static final String OPERATION = "Condition.await";

    /** Each is set to true by a signal, or to false by a waiter that gives up. */
    private final Queue<OneShot<Boolean>> waiters = new ArrayDeque<>();

    abstract boolean isHeld();
    /** Returns what takes the lock back. */
    abstract Runnable releaseFully();

    static final class OfReentrant extends LockCondition {
        private final Lock lock;
        private final IntSupplier holdCount;

        OfReentrant(Lock lock, IntSupplier holdCount) {
            this.lock = lock;
            this.holdCount = holdCount;
        }

        boolean isHeld() { return holdCount.getAsInt() > 0; }

        Runnable releaseFully() {
            int holds = holdCount.getAsInt();
            for (int i = 0; i < holds; i++) lock.unlock();
            return () -> {
                for (int i = 0; i < holds; i++) lock.lock();
            };
        }
    }

    static int countWaiters(Lock lock, Condition condition) {
        if (!(Objects.requireNonNull(condition) instanceof OfReentrant own) || own.lock != lock) {
            throw new IllegalArgumentException("not owner");
        }
        int count = 0;
        for (OneShot<Boolean> waiter : own.waiters()) count += waiter.isSet() ? 0 : 1;
        return count;
    }

    final Queue<OneShot<Boolean>> waiters() {
        if (!isHeld()) throw new IllegalMonitorStateException();
        return waiters;
    }

    public void signal() {
        while (!waiters().isEmpty() && !waiters.remove().set(true)) {}
    }

    public void signalAll() {
        while (!waiters().isEmpty()) waiters.remove().set(true);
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
        OneShot<Boolean> signal = enlist();
        Runnable reacquire = releaseFully();
        signal.awaitUninterruptibly(OPERATION);
        StopCleanup.disarm();
        reacquire.run();
    }

    private boolean awaitSignal(long nanos) throws InterruptedException {
        WaitQueue.checkInterrupt();
        OneShot<Boolean> signal = enlist();
        Runnable reacquire = releaseFully();
        try {
            return signal.awaitOrWithdraw(OPERATION, nanos, false);
        } finally {
            StopCleanup.disarm();
            reacquire.run();
            if (!signal.peek()) waiters.remove(signal);
        }
    }

    /** Arms a cleanup, so that a stopped waiter takes no signal. The caller disarms it. */
    private OneShot<Boolean> enlist() {
        Vm.requireIrrevocable(OPERATION);
        Queue<OneShot<Boolean>> queue = waiters();
        OneShot<Boolean> signal = new OneShot<>();
        StopCleanup.arm(() -> signal.set(false));
        queue.add(signal);
        return signal;
    }
}
