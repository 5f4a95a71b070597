// Thread pools, futures, scheduling and fork/join.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

class Main {
    interface Action {
        void run() throws Exception;
    }

    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static final TimeUnit MS = TimeUnit.MILLISECONDS;

    static String threadName() { return Thread.currentThread().getName(); }
    static <T> T refuse() { throw new IllegalStateException("refused"); }

    static <T> T hang() throws InterruptedException {
        new CountDownLatch(1).await();
        return null;
    }

    static void finish(ExecutorService pool) throws InterruptedException {
        pool.shutdown();
        show(pool.isShutdown(), pool.awaitTermination(1, TimeUnit.MINUTES), pool.isTerminated());
    }

    static void futures() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        show(pool.submit(Main::threadName).get(), pool.submit(() -> {}).get(), pool.submit(() -> {}, 5).get());
        fails(() -> pool.submit(() -> refuse()).get());
        Future<Object> stuck = pool.submit(() -> hang());
        fails(() -> stuck.get(1, MS));
        show(stuck.cancel(true), stuck.cancel(true), stuck.isCancelled(), stuck.isDone());
        fails(stuck::get);
        List<Callable<Integer>> tasks = List.of(Main::refuse, () -> 2);
        show(pool.invokeAll(tasks).get(1).get(), pool.invokeAny(tasks));
        fails(() -> pool.invokeAny(tasks.subList(0, 1)));
        fails(() -> pool.invokeAny(List.of(Main::hang), 1, MS));
        show(pool.invokeAll(List.of(Main::hang), 1, MS).get(0).isCancelled());
        CompletionService<Integer> service = new ExecutorCompletionService<>(pool);
        service.submit(() -> {}, 3);
        show(service.take().get(), service.poll());
        finish(pool);
        try {
            pool.execute(() -> {});
        } catch (RejectedExecutionException e) {
            show(e.getMessage().substring(e.getMessage().lastIndexOf('['), e.getMessage().lastIndexOf(',')));
        }
    }

    static void pools() throws Exception {
        AtomicInteger count = new AtomicInteger();
        for (ExecutorService pool : List.of(Executors.newCachedThreadPool(), Executors.newSingleThreadExecutor(),
                Executors.newWorkStealingPool(2), Executors.newScheduledThreadPool(2))) {
            for (int i = 0; i < 200; i++) pool.execute(count::incrementAndGet);
            finish(pool);
            show(count);
        }
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 2, 1, MS, new ArrayBlockingQueue<>(1),
                new ThreadPoolExecutor.CallerRunsPolicy()) {
            protected void terminated() { show("terminated"); }
        };
        for (int i = 0; i < 3; i++) pool.submit(() -> hang());
        show(pool.submit(Main::threadName).get(), pool.getPoolSize(), pool.getQueue().size());
        pool.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardOldestPolicy());
        pool.execute(() -> show("never"));
        int unstarted = pool.shutdownNow().size();
        pool.awaitTermination(1, TimeUnit.MINUTES);
        show(unstarted, pool.getCompletedTaskCount(), pool.getLargestPoolSize(), pool.getActiveCount());
    }

    static void workersComeAndGo() throws Exception {
        BlockingQueue<Throwable> uncaught = new LinkedBlockingQueue<>();
        ThreadPoolExecutor pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(1, task -> {
            Thread thread = new Thread(task);
            thread.setUncaughtExceptionHandler((t, e) -> uncaught.add(e));
            return thread;
        });
        pool.execute(Main::refuse);
        show(uncaught.take(), pool.submit(() -> "replaced").get());
        fails(() -> pool.allowCoreThreadTimeOut(true));
        pool.setMaximumPoolSize(3);
        pool.setCorePoolSize(3);
        show(pool.prestartAllCoreThreads());
        pool.setKeepAliveTime(1, MS);
        pool.allowCoreThreadTimeOut(true);
        while (pool.getPoolSize() > 0) Thread.sleep(1);
        show(pool.submit(() -> "revived").get());
        finish(pool);
    }

    static void scheduling() throws Exception {
        ScheduledExecutorService pool = Executors.newSingleThreadScheduledExecutor();
        ScheduledFuture<?> distant = pool.schedule(() -> show("never"), 36, TimeUnit.HOURS);
        show(pool.schedule(() -> "soon", 2, MS).get(), distant.getDelay(TimeUnit.DAYS), distant.cancel(false));
        CountDownLatch ticks = new CountDownLatch(3);
        ScheduledFuture<?> ticking = pool.scheduleAtFixedRate(ticks::countDown, 0, 1, MS);
        ticks.await();
        fails(pool.scheduleWithFixedDelay(Main::refuse, 0, 1, MS)::get);
        fails(() -> pool.scheduleAtFixedRate(() -> {}, 0, 0, MS));
        Future<String> last = pool.schedule(() -> "after shutdown", 5, MS);
        finish(pool);
        show(last.get(), ticking.isCancelled());
    }

    static class Fibonacci extends RecursiveTask<Integer> {
        final int n;

        Fibonacci(int n) { this.n = n; }

        protected Integer compute() {
            if (n < 2) return n;
            Fibonacci first = new Fibonacci(n - 1), second = new Fibonacci(n - 2);
            first.fork();
            second.fork();
            return first.join() + second.join();
        }
    }

    static RecursiveAction fill(int[] array, int from, int to) {
        return new RecursiveAction() {
            protected void compute() {
                if (to - from == 1) array[from] = from;
                else invokeAll(List.of(fill(array, from, (from + to) / 2), fill(array, (from + to) / 2, to)));
            }
        };
    }

    static void forkJoin() throws Exception {
        for (int parallelism : new int[] {1, 4}) {
            ForkJoinPool pool = new ForkJoinPool(parallelism);
            show(pool.invoke(new Fibonacci(16)), pool.submit(() -> ForkJoinTask.getPool() == pool).get());
            Future<Integer> late = pool.submit(new Fibonacci(12));
            finish(pool);
            show(late.get());
        }
        int[] array = new int[500];
        ForkJoinPool.commonPool().invoke(fill(array, 0, 500));
        show(Arrays.stream(array).sum(), new Fibonacci(10).invoke());
        ForkJoinTask<?> failing = ForkJoinTask.adapt(() -> refuse());
        fails(failing::invoke);
        fails(failing::get);
        show(failing.isCompletedAbnormally(), failing.cancel(true),
                ForkJoinPool.commonPool().awaitQuiescence(9999, MS));
    }

    public static void main(String[] args) throws Exception {
        futures();
        pools();
        workersComeAndGo();
        scheduling();
        forkJoin();
    }
}
