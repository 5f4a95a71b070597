package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tamp.internal.StopCleanup;
import tamp.internal.Unlogged;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

/** A task that is handed over inside a block is queued, or its thread started, only if the block commits. */
public class ThreadPoolExecutor extends AbstractExecutorService {
    // The state only ever rises.
    private static final int RUNNING = 0, DRAINING = 1, STOPPING = 2, FINISHING = 3, TERMINATED = 4;

    private final BlockingQueue<Runnable> queue;
    private final WaitQueue awaitingTermination = new WaitQueue();
    /** Also the monitor for changes of the state and the counts. */
    private final List<Worker> workers = new ArrayList<>();
    private volatile int state;
    /** Leaves out workers that have decided to quit. */
    private volatile int workerCount;
    private int largestCount;
    private long completedByFormerWorkers;

    private volatile int coreSize;
    private volatile int maximumSize;
    private volatile long keepAliveNanos;
    private volatile boolean mayCoreTimeOut;
    private volatile ThreadFactory factory;
    private volatile RejectedExecutionHandler handler;

    public ThreadPoolExecutor(int core, int maximum, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue) {
        this(core, maximum, keepAlive, unit, queue, new AbortPolicy());
    }

    public ThreadPoolExecutor(int core, int maximum, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue,
            ThreadFactory factory) {
        this(core, maximum, keepAlive, unit, queue, factory, new AbortPolicy());
    }

    public ThreadPoolExecutor(int core, int maximum, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue,
            RejectedExecutionHandler handler) {
        this(core, maximum, keepAlive, unit, queue, Executors.defaultThreadFactory(), handler);
    }

    public ThreadPoolExecutor(int core, int maximum, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue,
            ThreadFactory factory, RejectedExecutionHandler handler) {
        if (core < 0 || maximum <= 0 || maximum < core || keepAlive < 0) throw new IllegalArgumentException();
        coreSize = core;
        maximumSize = maximum;
        keepAliveNanos = unit.toNanos(keepAlive);
        this.queue = Objects.requireNonNull(queue);
        this.factory = Objects.requireNonNull(factory);
        this.handler = Objects.requireNonNull(handler);
    }

    protected void beforeExecute(Thread thread, Runnable task) {}
    protected void afterExecute(Runnable task, Throwable failure) {}
    protected void terminated() {}

    // Taking tasks in

    public void execute(Runnable task) {
        Objects.requireNonNull(task);
        boolean isAccepted = addWorker(task, coreSize) || enqueue(task) || addWorker(task, maximumSize);
        if (!isAccepted) handler.rejectedExecution(task, this);
    }

    final boolean enqueue(Runnable task) {
        if (state != RUNNING || !queue.offer(task)) return false;
        if (state != RUNNING && remove(task)) return false;
        addWorker(null, 1);
        return true;
    }

    /** Starts a worker if there are fewer than `limit`. After shutdown, only to drain the queue. */
    private boolean addWorker(Runnable firstTask, int limit) {
        if (workerCount >= limit) return false;
        Worker worker;
        synchronized (workers) {
            if (workerCount >= limit || (firstTask == null ? isOutOfWork() : state != RUNNING)) return false;
            worker = new Worker(firstTask);
            if (worker.thread == null) return false;
            workers.add(worker);
            largestCount = Math.max(largestCount, ++workerCount);
        }
        if (Vm.inTransaction()) Vm.afterCommit(worker::start);
        else worker.start();
        return true;
    }

    private boolean isOutOfWork() { return state >= STOPPING || state == DRAINING && queue.isEmpty(); }

    // Running them

    /** Its monitor keeps an interrupt that is meant for an idle worker from reaching a task. */
    private final class Worker {
        final Thread thread = factory.newThread(this::work);
        private Runnable firstTask;
        @Unlogged private boolean isCounted = true;
        volatile boolean isBusy;
        volatile long completed;

        Worker(Runnable firstTask) {
            this.firstTask = firstTask;
            isBusy = firstTask != null;
        }

        /** The host may stop the thread before it has run at all. */
        void start() {
            if (thread.getState() == Thread.State.NEW) StopCleanup.arm(thread, this::leave);
            try {
                thread.start();
            } catch (Throwable failure) {
                leave();
                throw failure;
            }
        }

        private void work() {
            boolean hasFailed = true;
            try {
                for (Runnable task = nextTask(); task != null; task = nextTask()) perform(task);
                hasFailed = false;
            } finally {
                leave();
                addWorker(null, hasFailed ? maximumSize : fewestWorkers());
            }
        }

        /** Null when this worker should quit. */
        private Runnable nextTask() {
            Runnable task = firstTask;
            firstTask = null;
            for (boolean hasTimedOut = false; task == null && !quits(hasTimedOut); ) {
                try {
                    boolean isSpare = mayCoreTimeOut || workerCount > coreSize;
                    task = isSpare ? queue.poll(keepAliveNanos, TimeUnit.NANOSECONDS) : queue.take();
                    hasTimedOut = true;
                } catch (InterruptedException settingsChanged) {
                    hasTimedOut = false;
                }
            }
            return task;
        }

        private boolean quits(boolean hasTimedOut) {
            if (isOutOfWork()) return true;
            if (!hasTimedOut && workerCount <= maximumSize) return false;
            synchronized (workers) {
                if (workerCount <= (hasTimedOut ? fewestWorkers() : maximumSize)) return false;
                uncount();
                return true;
            }
        }

        private void perform(Runnable task) {
            becomeBusy();
            try {
                beforeExecute(thread, task);
                try {
                    task.run();
                } catch (Throwable failure) {
                    afterExecute(task, failure);
                    throw failure;
                }
                afterExecute(task, null);
            } finally {
                completed++;
                isBusy = false;
            }
        }

        private synchronized void becomeBusy() {
            isBusy = true;
            Thread.interrupted();
            if (state >= STOPPING) thread.interrupt();
        }

        synchronized void interruptIfIdle() {
            if (!isBusy) thread.interrupt();
        }

        /** No stop can come between the two stores, as the second is unlogged. */
        private void uncount() {
            if (isCounted) workerCount--;
            isCounted = false;
        }

        private void leave() {
            synchronized (workers) {
                uncount();
                if (workers.remove(this)) completedByFormerWorkers += completed;
            }
            tryTerminate();
        }
    }

    private int fewestWorkers() { return Math.max(mayCoreTimeOut ? 0 : coreSize, queue.isEmpty() ? 0 : 1); }

    /** Makes the idle workers look at the state and the settings again. */
    private void rouseIdleWorkers() {
        if (Vm.inTransaction()) {
            Vm.afterCommit(this::rouseIdleWorkers);
            return;
        }
        synchronized (workers) {
            for (Worker worker : workers) worker.interruptIfIdle();
        }
    }

    // Shutting down

    /** Drops the queued tasks that should not run after shutdown. */
    void onShutdown() {}

    public void shutdown() {
        synchronized (workers) {
            state = Math.max(state, DRAINING);
        }
        onShutdown();
        tryTerminate();
    }

    public List<Runnable> shutdownNow() {
        Vm.requireIrrevocable("ExecutorService.shutdownNow");
        List<Runnable> unstarted = new ArrayList<>();
        synchronized (workers) {
            state = Math.max(state, STOPPING);
            for (Worker worker : workers) worker.thread.interrupt();
            queue.drainTo(unstarted);
            // A queue of delayed tasks gives up only those that are due.
            for (Runnable task : queue.toArray(new Runnable[0])) {
                if (queue.remove(task)) unstarted.add(task);
            }
        }
        tryTerminate();
        return unstarted;
    }

    private void tryTerminate() {
        if (!isOutOfWork()) return;
        rouseIdleWorkers();
        synchronized (workers) {
            if (!workers.isEmpty() || state >= FINISHING || !isOutOfWork()) return;
            state = FINISHING;
        }
        try {
            terminated();
        } finally {
            state = TERMINATED;
            awaitingTermination.wake();
        }
    }

    final boolean isStopping() { return state >= STOPPING; }
    public boolean isShutdown() { return state != RUNNING; }
    public boolean isTerminating() { return state != RUNNING && state != TERMINATED; }
    public boolean isTerminated() { return state == TERMINATED; }

    public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
        if (isTerminated()) return true;
        return awaitingTermination.await("ExecutorService.awaitTermination", this::isTerminated, unit.toNanos(time));
    }

    // Settings and figures

    public BlockingQueue<Runnable> getQueue() { return queue; }
    public ThreadFactory getThreadFactory() { return factory; }
    public void setThreadFactory(ThreadFactory factory) { this.factory = Objects.requireNonNull(factory); }
    public RejectedExecutionHandler getRejectedExecutionHandler() { return handler; }

    public void setRejectedExecutionHandler(RejectedExecutionHandler handler) {
        this.handler = Objects.requireNonNull(handler);
    }

    public int getCorePoolSize() { return coreSize; }
    public int getMaximumPoolSize() { return maximumSize; }
    public long getKeepAliveTime(TimeUnit unit) { return unit.convert(keepAliveNanos, TimeUnit.NANOSECONDS); }
    public boolean allowsCoreThreadTimeOut() { return mayCoreTimeOut; }
    public boolean prestartCoreThread() { return addWorker(null, coreSize); }

    public int prestartAllCoreThreads() {
        int started = 0;
        while (addWorker(null, coreSize)) started++;
        return started;
    }

    public void setCorePoolSize(int size) {
        if (size < 0 || size > maximumSize) throw new IllegalArgumentException();
        coreSize = size;
        rouseIdleWorkers();
        for (int wanted = queue.size(); wanted > 0 && addWorker(null, size); ) wanted--;
    }

    public void setMaximumPoolSize(int size) {
        if (size <= 0 || size < coreSize) throw new IllegalArgumentException();
        maximumSize = size;
        rouseIdleWorkers();
    }

    public void setKeepAliveTime(long time, TimeUnit unit) {
        if (time < 0) throw new IllegalArgumentException();
        setTimeOut(unit.toNanos(time), mayCoreTimeOut);
    }

    public void allowCoreThreadTimeOut(boolean allows) { setTimeOut(keepAliveNanos, allows); }

    private void setTimeOut(long nanos, boolean includesCore) {
        if (includesCore && nanos == 0) {
            throw new IllegalArgumentException("Core threads must have nonzero keep alive times");
        }
        keepAliveNanos = nanos;
        mayCoreTimeOut = includesCore;
        rouseIdleWorkers();
    }

    public boolean remove(Runnable task) {
        boolean wasQueued = queue.remove(task);
        tryTerminate();
        return wasQueued;
    }

    public void purge() {
        queue.removeIf(task -> task instanceof Future<?> future && future.isCancelled());
        tryTerminate();
    }

    public int getPoolSize() { return workerCount; }
    public long getTaskCount() { return getCompletedTaskCount() + getActiveCount() + queue.size(); }

    public int getLargestPoolSize() {
        synchronized (workers) {
            return largestCount;
        }
    }

    public int getActiveCount() {
        int active = 0;
        synchronized (workers) {
            for (Worker worker : workers) active += worker.isBusy ? 1 : 0;
        }
        return active;
    }

    public long getCompletedTaskCount() {
        synchronized (workers) {
            long completed = completedByFormerWorkers;
            for (Worker worker : workers) completed += worker.completed;
            return completed;
        }
    }

    public String toString() {
        return super.toString() + "[" + (isTerminated() ? "Terminated" : isShutdown() ? "Shutting down" : "Running")
                + ", pool size = " + getPoolSize() + ", active threads = " + getActiveCount()
                + ", queued tasks = " + queue.size() + ", completed tasks = " + getCompletedTaskCount() + "]";
    }

    public static class AbortPolicy implements RejectedExecutionHandler {
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            throw new RejectedExecutionException("Task " + task + " rejected from " + executor);
        }
    }

    public static class CallerRunsPolicy implements RejectedExecutionHandler {
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            if (!executor.isShutdown()) task.run();
        }
    }

    public static class DiscardPolicy implements RejectedExecutionHandler {
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {}
    }

    public static class DiscardOldestPolicy implements RejectedExecutionHandler {
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            if (executor.isShutdown()) return;
            executor.getQueue().poll();
            executor.execute(task);
        }
    }
}
