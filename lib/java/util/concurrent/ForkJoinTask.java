package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import tamp.internal.OneShot;

public abstract class ForkJoinTask<V> implements Future<V>, Serializable {
    private final AtomicBoolean isClaimed = new AtomicBoolean();
    /** Only tells how the task ended; its value is the raw result. */
    private OneShot<Outcome<V>> outcome = new OneShot<>();

    public ForkJoinTask() {}

    public abstract V getRawResult();
    protected abstract void setRawResult(V value);
    protected abstract boolean exec();

    public static ForkJoinTask<?> adapt(Runnable task) { return adapt(task, null); }
    public static <T> ForkJoinTask<T> adapt(Runnable task, T result) { return adapt(Executors.callable(task, result)); }

    public static <T> ForkJoinTask<T> adapt(Callable<? extends T> task) {
        Objects.requireNonNull(task);
        return new RecursiveTask<T>() {
            protected T compute() {
                try {
                    return task.call();
                } catch (RuntimeException unchecked) {
                    throw unchecked;
                } catch (Exception checked) {
                    throw new RuntimeException(checked);
                }
            }
        };
    }

    public static boolean inForkJoinPool() { return Thread.currentThread() instanceof ForkJoinWorkerThread; }
    public static ForkJoinPool getPool() { return inForkJoinPool() ? ForkJoinPool.current() : null; }
    public static void helpQuiesce() { ForkJoinPool.current().help(); }

    public static void invokeAll(ForkJoinTask<?> first, ForkJoinTask<?> second) {
        second.fork();
        first.invoke();
        second.join();
    }

    public static void invokeAll(ForkJoinTask<?>... tasks) {
        for (int i = tasks.length - 1; i > 0; i--) tasks[i].fork();
        if (tasks.length > 0) tasks[0].invoke();
        for (ForkJoinTask<?> task : tasks) task.join();
    }

    public static <T extends ForkJoinTask<?>> Collection<T> invokeAll(Collection<T> tasks) {
        invokeAll(tasks.toArray(new ForkJoinTask<?>[0]));
        return tasks;
    }

    final void runOnce() {
        if (isDone() || !isClaimed.compareAndSet(false, true)) return;
        try {
            if (exec()) quietlyComplete();
        } catch (Throwable failure) {
            outcome.set(Outcome.failed(failure));
        }
    }

    public final ForkJoinTask<V> fork() {
        ForkJoinPool.current().fork(this);
        return this;
    }

    public boolean tryUnfork() { return !isClaimed.get() && ForkJoinPool.current().takeBack(this); }

    private OneShot<Outcome<V>> runIfQueued() {
        if (tryUnfork()) runOnce();
        return outcome;
    }

    public final void quietlyJoin() { runIfQueued().awaitUninterruptibly("ForkJoinTask.join"); }

    public final void quietlyInvoke() {
        runOnce();
        quietlyJoin();
    }

    public final V join() {
        quietlyJoin();
        Throwable failure = getException();
        if (failure instanceof Error error) throw error;
        if (failure instanceof RuntimeException unchecked) throw unchecked;
        if (failure != null) throw new RuntimeException(failure);
        return getRawResult();
    }

    public final V invoke() {
        runOnce();
        return join();
    }

    public final V get() throws InterruptedException, ExecutionException {
        Outcome.await(runIfQueued()).report();
        return getRawResult();
    }

    /** Only a worker runs the task itself, since that may take longer than the limit. */
    public final V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        Outcome.await(inForkJoinPool() ? runIfQueued() : outcome, unit.toNanos(time)).report();
        return getRawResult();
    }

    public void complete(V value) {
        setRawResult(value);
        quietlyComplete();
    }

    public final void quietlyComplete() { outcome.set(Outcome.of(null)); }

    public void completeExceptionally(Throwable failure) {
        boolean isUnchecked = failure instanceof RuntimeException || failure instanceof Error;
        outcome.set(Outcome.failed(isUnchecked ? failure : new RuntimeException(failure)));
    }

    public boolean cancel(boolean mayInterrupt) {
        return outcome.set(Outcome.cancelled(new CancellationException())) || isCancelled();
    }

    public void reinitialize() {
        outcome = new OneShot<>();
        isClaimed.set(false);
    }

    public final boolean isDone() { return outcome.isSet(); }
    public final boolean isCancelled() { return Outcome.isCancellation(outcome.peek()); }
    public final boolean isCompletedNormally() { return isDone() && getException() == null; }
    public final boolean isCompletedAbnormally() { return getException() != null; }
    public final Throwable getException() { return isDone() ? outcome.peek().failure : null; }
}
