package java.util.concurrent;

import java.util.Objects;

public class ExecutorCompletionService<V> implements CompletionService<V> {
    private final Executor executor;
    private final BlockingQueue<Future<V>> completed;

    public ExecutorCompletionService(Executor executor) { this(executor, new LinkedBlockingQueue<>()); }

    public ExecutorCompletionService(Executor executor, BlockingQueue<Future<V>> completed) {
        this.executor = Objects.requireNonNull(executor);
        this.completed = Objects.requireNonNull(completed);
    }

    public Future<V> submit(Callable<V> task) {
        FutureTask<V> future = new FutureTask<V>(task) {
            protected void done() { completed.add(this); }
        };
        executor.execute(future);
        return future;
    }

    public Future<V> submit(Runnable task, V result) { return submit(Executors.callable(task, result)); }
    public Future<V> take() throws InterruptedException { return completed.take(); }
    public Future<V> poll() { return completed.poll(); }
    public Future<V> poll(long time, TimeUnit unit) throws InterruptedException { return completed.poll(time, unit); }
}
