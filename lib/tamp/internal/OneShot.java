package tamp.internal;

/** A value that is set once and can be waited for. Null stands for "not yet". */
public class OneShot<T> {
    private final WaitQueue waiters = new WaitQueue();
    private volatile T value;

    public final T peek() { return value; }
    public final boolean isSet() { return value != null; }

    /** Returns false if another value came first. */
    public final boolean set(T result) {
        if (!Vm.compareAndSet(value, null, result)) return false;
        waiters.wake();
        return true;
    }

    /** Returns null if the time ran out. */
    public final T await(String operation, long nanos) throws InterruptedException {
        if (value == null) waiters.await(operation, this::isSet, nanos);
        return value;
    }

    public final T awaitUninterruptibly(String operation) {
        if (value == null) waiters.awaitUninterruptibly(operation, this::isSet);
        return value;
    }

    /** On a timeout or an interrupt, sets `withdrawal` so that no value can come later and be lost. */
    public final T awaitOrWithdraw(String operation, long nanos, T withdrawal) throws InterruptedException {
        try {
            if (await(operation, nanos) == null) set(withdrawal);
        } catch (InterruptedException interrupt) {
            if (set(withdrawal)) throw interrupt;
            Thread.currentThread().interrupt();
        }
        return value;
    }
}
