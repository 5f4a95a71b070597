package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

public abstract class AbstractExecutorService implements ExecutorService {
    public AbstractExecutorService() {}

    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) { return new FutureTask<>(task); }
    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) { return new FutureTask<>(task, result); }

    public <T> Future<T> submit(Callable<T> task) { return start(newTaskFor(task)); }
    public <T> Future<T> submit(Runnable task, T result) { return start(newTaskFor(task, result)); }
    public Future<?> submit(Runnable task) { return start(newTaskFor(task, null)); }

    private <T> Future<T> start(RunnableFuture<T> future) {
        execute(future);
        return future;
    }

    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException {
        return invokeAll(tasks, WaitQueue.FOREVER, TimeUnit.NANOSECONDS);
    }

    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
            throws InterruptedException {
        long nanos = unit.toNanos(time), start = Vm.nanoTime();
        List<Future<T>> futures = new ArrayList<>();
        try {
            for (Callable<T> task : tasks) futures.add(start(newTaskFor(task)));
            for (Future<T> future : futures) awaitQuietly(future, WaitQueue.left(nanos, start));
            return futures;
        } finally {
            for (Future<T> future : futures) future.cancel(true);
        }
    }

    private static void awaitQuietly(Future<?> future, long nanos) throws InterruptedException {
        try {
            future.get(nanos, TimeUnit.NANOSECONDS);
        } catch (ExecutionException | CancellationException | TimeoutException ignored) {
            // The caller finds it in the future.
        }
    }

    public <T> T invokeAny(Collection<? extends Callable<T>> tasks) throws InterruptedException, ExecutionException {
        return firstSuccess(tasks, WaitQueue.FOREVER).get();
    }

    public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        Future<T> future = firstSuccess(tasks, unit.toNanos(time));
        if (future == null) throw new TimeoutException();
        return future.get();
    }

    /** The last to end if none succeeds, and null if the time runs out. */
    private <T> Future<T> firstSuccess(Collection<? extends Callable<T>> tasks, long nanos)
            throws InterruptedException {
        if (tasks.isEmpty()) throw new IllegalArgumentException();
        long start = Vm.nanoTime();
        CompletionService<T> service = new ExecutorCompletionService<>(this);
        List<Future<T>> futures = new ArrayList<>();
        try {
            for (Callable<T> task : tasks) futures.add(service.submit(task));
            for (int left = futures.size(); ; left--) {
                Future<T> ended = service.poll(WaitQueue.left(nanos, start), TimeUnit.NANOSECONDS);
                if (ended == null || left == 1 || hasSucceeded(ended)) return ended;
            }
        } finally {
            for (Future<T> future : futures) future.cancel(true);
        }
    }

    private static boolean hasSucceeded(Future<?> ended) throws InterruptedException {
        try {
            ended.get();
            return true;
        } catch (ExecutionException | CancellationException failure) {
            return false;
        }
    }
}
