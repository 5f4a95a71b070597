package java.util.concurrent;

/** The daemon threads behind CompletableFuture, each kind made when it is first needed. */
final class BackgroundThreads {
    private BackgroundThreads() {}

    /** Grows on demand, so that stages which wait for one another never run out of threads. */
    static final class Tasks {
        static final Executor POOL = Executors.newCachedThreadPool(task -> daemon(new Thread(task)));
    }

    static final class Timers {
        private static final ScheduledThreadPoolExecutor POOL = new ScheduledThreadPoolExecutor(
                1, task -> daemon(new Thread(task, "CompletableFutureDelayScheduler")));

        static {
            POOL.setRemoveOnCancelPolicy(true);
        }

        static Future<?> schedule(Runnable task, long delay, TimeUnit unit) { return POOL.schedule(task, delay, unit); }
    }

    private static Thread daemon(Thread thread) {
        thread.setDaemon(true);
        return thread;
    }
}
