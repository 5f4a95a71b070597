package java.util.concurrent;

import tamp.internal.OneShot;
import tamp.internal.WaitQueue;

/** How a future ended. */
final class Outcome<V> {
    final V value;
    /** Null on success. */
    final Throwable failure;
    final boolean isCancelled;

    private Outcome(V value, Throwable failure, boolean isCancelled) {
        this.value = value;
        this.failure = failure;
        this.isCancelled = isCancelled;
    }

    static <V> Outcome<V> of(V value) { return new Outcome<>(value, null, false); }
    static <V> Outcome<V> failed(Throwable failure) { return new Outcome<>(null, failure, false); }
    static <V> Outcome<V> cancelled(CancellationException reason) { return new Outcome<>(null, reason, true); }
    static boolean isCancellation(Outcome<?> outcome) { return outcome != null && outcome.isCancelled; }

    static <V> Outcome<V> await(OneShot<Outcome<V>> future) throws InterruptedException {
        return future.await("Future.get", WaitQueue.FOREVER);
    }

    static <V> Outcome<V> await(OneShot<Outcome<V>> future, long nanos) throws InterruptedException, TimeoutException {
        Outcome<V> outcome = future.await("Future.get", nanos);
        if (outcome == null) throw new TimeoutException();
        return outcome;
    }

    String describeCompletion() {
        return failure == null ? "[Completed normally]" : "[Completed exceptionally: " + failure + "]";
    }

    /** What Future.get gives. */
    V report() throws ExecutionException {
        if (isCancelled) throw (CancellationException) failure;
        if (failure != null) throw new ExecutionException(failure);
        return value;
    }
}
