package java.util.concurrent;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongUnaryOperator;
import tamp.internal.Vm;
import tamp.internal.Waits;

public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
    private final AtomicLong submissions = new AtomicLong();
    private volatile boolean keepsPeriodicTasks;
    private volatile boolean keepsDelayedTasks = true;
    private volatile boolean removesOnCancel;

    public ScheduledThreadPoolExecutor(int core) { this(core, new AbortPolicy()); }
    public ScheduledThreadPoolExecutor(int core, ThreadFactory factory) { this(core, factory, new AbortPolicy()); }

    public ScheduledThreadPoolExecutor(int core, RejectedExecutionHandler handler) {
        this(core, Executors.defaultThreadFactory(), handler);
    }

    public ScheduledThreadPoolExecutor(int core, ThreadFactory factory, RejectedExecutionHandler handler) {
        super(core, Integer.MAX_VALUE, 10, TimeUnit.MILLISECONDS,
                (BlockingQueue<Runnable>) (BlockingQueue<?>) new DelayQueue<Delayed>(), factory, handler);
    }

    private static long timeAfter(long start, long nanos) {
        return start + Math.max(0, Math.min(nanos, Waits.LONGEST_NANOS));
    }

    private final class Task<V> extends FutureTask<V> implements ScheduledFuture<V> {
        /** Orders the tasks that are due at the same time. */
        private final long number = submissions.getAndIncrement();
        /** Gives a periodic task's next time from its last; null for a task that runs once. */
        private final LongUnaryOperator recurrence;
        private volatile long due;

        Task(Callable<V> task, long delayNanos, LongUnaryOperator recurrence) {
            super(task);
            this.recurrence = recurrence;
            due = timeAfter(Vm.nanoTime(), delayNanos);
        }

        public long getDelay(TimeUnit unit) { return unit.convert(due - Vm.nanoTime(), TimeUnit.NANOSECONDS); }

        public int compareTo(Delayed other) {
            if (other instanceof ScheduledThreadPoolExecutor.Task<?> task) {
                return due != task.due ? Long.signum(due - task.due) : Long.compare(number, task.number);
            }
            return Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
        }

        boolean outlivesShutdown() {
            return recurrence != null ? keepsPeriodicTasks : keepsDelayedTasks || due - Vm.nanoTime() <= 0;
        }

        protected void done() {
            if (isCancelled() && (removesOnCancel || isShutdown())) remove(this);
        }

        public void run() {
            if (recurrence == null) {
                super.run();
            } else if (runAndReset()) {
                due = recurrence.applyAsLong(due);
                getQueue().add(this);
                if (isStopping() || isShutdown() && !outlivesShutdown()) cancel(false);
            }
        }
    }

    private <V> Task<V> schedule(Task<V> task) {
        if (enqueue(task)) prestartCoreThread();
        else getRejectedExecutionHandler().rejectedExecution(task, this);
        return task;
    }

    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
        return schedule(new Task<>(task, unit.toNanos(delay), null));
    }

    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
        return schedule(Executors.callable(task), delay, unit);
    }

    public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long firstDelay, long period, TimeUnit unit) {
        return repeat(task, unit.toNanos(firstDelay), period, last -> timeAfter(last, unit.toNanos(period)));
    }

    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long firstDelay, long delay, TimeUnit unit) {
        return repeat(task, unit.toNanos(firstDelay), delay, last -> timeAfter(Vm.nanoTime(), unit.toNanos(delay)));
    }

    private ScheduledFuture<?> repeat(Runnable task, long firstNanos, long interval, LongUnaryOperator recurrence) {
        if (interval <= 0) throw new IllegalArgumentException();
        return schedule(new Task<>(Executors.callable(task), firstNanos, recurrence));
    }

    public void execute(Runnable task) { submit(task); }
    public Future<?> submit(Runnable task) { return schedule(task, 0, TimeUnit.NANOSECONDS); }
    public <T> Future<T> submit(Runnable task, T result) { return submit(Executors.callable(task, result)); }
    public <T> Future<T> submit(Callable<T> task) { return schedule(task, 0, TimeUnit.NANOSECONDS); }

    void onShutdown() {
        for (Runnable queued : getQueue()) {
            if (queued instanceof Task<?> task && !task.outlivesShutdown()) task.cancel(false);
        }
        purge();
    }

    public boolean getRemoveOnCancelPolicy() { return removesOnCancel; }
    public void setRemoveOnCancelPolicy(boolean removes) { removesOnCancel = removes; }
    public boolean getContinueExistingPeriodicTasksAfterShutdownPolicy() { return keepsPeriodicTasks; }
    public boolean getExecuteExistingDelayedTasksAfterShutdownPolicy() { return keepsDelayedTasks; }

    public void setContinueExistingPeriodicTasksAfterShutdownPolicy(boolean keeps) {
        keepsPeriodicTasks = keeps;
        if (isShutdown()) onShutdown();
    }

    public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean keeps) {
        keepsDelayedTasks = keeps;
        if (isShutdown()) onShutdown();
    }
}
