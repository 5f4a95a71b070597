package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

/**
 * Workers take the oldest task from one shared deque. A thread that joins a task which is still there takes it back and
 * runs it, so it only ever waits for one that is running, and joins cannot deadlock for want of workers.
 */
public class ForkJoinPool extends AbstractExecutorService {
    private static final int MOST_WORKERS = 0x7FFF;
    private static final AtomicInteger POOLS = new AtomicInteger();
    private static final ForkJoinPool COMMON =
            new ForkJoinPool(Math.max(1, Vm.processorCount() - 1), "ForkJoinPool.commonPool");

    /** A task as the workers see it. */
    private record Job(ForkJoinTask<?> task) implements Runnable {
        public void run() { task.runOnce(); }
        public boolean equals(Object other) { return other instanceof Job job && job.task == task; }
        public int hashCode() { return System.identityHashCode(task); }
    }

    private final BlockingDeque<Runnable> jobs = new LinkedBlockingDeque<>();
    private final ThreadPoolExecutor workers;

    public ForkJoinPool() { this(Vm.processorCount()); }
    public ForkJoinPool(int parallelism) { this(parallelism, "ForkJoinPool-" + POOLS.incrementAndGet()); }

    private ForkJoinPool(int parallelism, String name) {
        if (parallelism > MOST_WORKERS) throw new IllegalArgumentException();
        AtomicInteger started = new AtomicInteger();
        workers = new ThreadPoolExecutor(parallelism, parallelism, 60, TimeUnit.SECONDS, jobs,
                work -> new ForkJoinWorkerThread(this, work, name, started.getAndIncrement()));
        workers.allowCoreThreadTimeOut(true);
    }

    public static ForkJoinPool commonPool() { return COMMON; }
    public static int getCommonPoolParallelism() { return COMMON.getParallelism(); }

    /** The pool that the calling thread forks into. */
    static ForkJoinPool current() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread worker ? worker.getPool() : COMMON;
    }

    /** Running tasks may go on forking after shutdown; what they fork then runs at once. */
    void fork(ForkJoinTask<?> task) {
        if (!push(task)) task.runOnce();
    }

    private boolean push(ForkJoinTask<?> task) {
        if (!workers.enqueue(new Job(Objects.requireNonNull(task)))) return false;
        workers.prestartCoreThread();
        return true;
    }

    boolean takeBack(ForkJoinTask<?> task) { return jobs.removeLastOccurrence(new Job(task)); }

    /** Runs queued tasks on the calling thread until there are none. */
    void help() {
        for (Runnable job = jobs.pollLast(); job != null; job = jobs.pollLast()) job.run();
    }

    public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
        if (!push(task)) throw new RejectedExecutionException();
        return task;
    }

    public <T> ForkJoinTask<T> submit(Callable<T> task) { return submit(ForkJoinTask.adapt(task)); }
    public <T> ForkJoinTask<T> submit(Runnable task, T result) { return submit(ForkJoinTask.adapt(task, result)); }
    public ForkJoinTask<?> submit(Runnable task) { return submit(ForkJoinTask.adapt(task)); }
    public <T> T invoke(ForkJoinTask<T> task) { return submit(task).join(); }
    public void execute(ForkJoinTask<?> task) { submit(task); }

    public void execute(Runnable task) {
        Objects.requireNonNull(task);
        submit(() -> {
            try {
                task.run();
            } catch (Throwable failure) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
            }
        });
    }

    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) {
        List<Future<T>> futures = new ArrayList<>();
        for (Callable<T> task : tasks) futures.add(submit(task));
        for (Future<T> future : futures) ((ForkJoinTask<T>) future).quietlyJoin();
        return futures;
    }

    public void shutdown() {
        if (this != COMMON) workers.shutdown();
    }

    public List<Runnable> shutdownNow() {
        if (this != COMMON) workers.shutdownNow().forEach(job -> ((Job) job).task.cancel(false));
        return Collections.emptyList();
    }

    public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
        if (this != COMMON) return workers.awaitTermination(time, unit);
        awaitQuiescence(time, unit);
        return false;
    }

    /** A worker is briefly neither waiting nor active as it takes a task, so quiet must last for two looks. */
    public boolean awaitQuiescence(long time, TimeUnit unit) {
        long nanos = unit.toNanos(time), start = Vm.nanoTime();
        for (boolean wasQuiet = false; WaitQueue.left(nanos, start) > 0; LockSupport.parkNanos(1_000_000)) {
            if (current() == this) help();
            boolean isQuiet = isQuiescent();
            if (isQuiet && wasQuiet) return true;
            wasQuiet = isQuiet;
        }
        return isQuiescent();
    }

    public boolean isQuiescent() { return jobs.isEmpty() && workers.getActiveCount() == 0; }
    public boolean isShutdown() { return workers.isShutdown(); }
    public boolean isTerminating() { return workers.isTerminating(); }
    public boolean isTerminated() { return workers.isTerminated(); }
    public int getParallelism() { return workers.getCorePoolSize(); }
    public int getPoolSize() { return workers.getPoolSize(); }
    public int getActiveThreadCount() { return workers.getActiveCount(); }
    public long getQueuedTaskCount() { return jobs.size(); }
    public long getStealCount() { return workers.getCompletedTaskCount(); }
}
