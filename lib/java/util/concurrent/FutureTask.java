package java.util.concurrent;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import tamp.internal.OneShot;

public class FutureTask<V> implements RunnableFuture<V> {
    private final OneShot<Outcome<V>> outcome = new OneShot<>();
    private final Callable<V> task;
    /** Also the monitor that keeps a cancelling interrupt from arriving after the run. */
    private final AtomicReference<Thread> runner = new AtomicReference<>();

    public FutureTask(Callable<V> task) { this.task = Objects.requireNonNull(task); }
    public FutureTask(Runnable task, V result) { this(Executors.callable(task, result)); }

    public boolean isDone() { return outcome.isSet(); }
    public boolean isCancelled() { return Outcome.isCancellation(outcome.peek()); }
    public V get() throws InterruptedException, ExecutionException { return Outcome.await(outcome).report(); }

    public V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        return Outcome.await(outcome, unit.toNanos(time)).report();
    }

    protected void done() {}
    protected void set(V value) { finish(Outcome.of(value)); }
    protected void setException(Throwable failure) { finish(Outcome.failed(failure)); }

    private void finish(Outcome<V> ending) {
        if (outcome.set(ending)) done();
    }

    public void run() { attempt(this::set); }
    protected boolean runAndReset() { return attempt(value -> {}) && !isDone(); }

    /** Returns false if another thread is running the task. */
    private boolean attempt(Consumer<V> onSuccess) {
        if (!runner.compareAndSet(null, Thread.currentThread())) return false;
        try {
            if (!isDone()) onSuccess.accept(task.call());
        } catch (Throwable failure) {
            setException(failure);
        } finally {
            synchronized (runner) {
                runner.set(null);
            }
        }
        return true;
    }

    public boolean cancel(boolean mayInterrupt) {
        synchronized (runner) {
            if (isDone() || !outcome.set(Outcome.cancelled(new CancellationException()))) return false;
            Thread thread = runner.get();
            if (mayInterrupt && thread != null) thread.interrupt();
        }
        done();
        return true;
    }

    public String toString() {
        Outcome<V> ending = outcome.peek();
        if (ending == null) return super.toString() + "[Not completed, task = " + task + "]";
        return super.toString() + (ending.isCancelled ? "[Cancelled]" : ending.describeCompletion());
    }
}
