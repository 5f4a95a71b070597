package tamp.internal;

import java.util.Arrays;
import tamp.BenchThread;

/**
 * Runs one benchmark for `tamp bench`, which generates the subclass. It reports in lines on a stream of its own, which
 * cli/bench/runner.cpp reads: "begin" and "end" around a round, and then a "thread" line for each worker; "failed" and
 * the phase before a stack trace on standard error; and "done".
 */
public abstract class BenchHarness {
    private static final int REPORT_STREAM = 3;
    private static final long CHECK_MILLIS = 10;
    /** For how many checks all that are left must wait before they count as stranded. */
    private static final int PATIENCE = 5;

    private volatile int absentCount;
    private volatile long startTime;
    volatile boolean isRunning;
    volatile long stopTime;

    protected abstract void setUp(String[] parameters, BenchThread thread) throws Throwable;

    protected abstract void operate(BenchThread thread) throws Throwable;

    protected abstract void tearDown(BenchThread thread) throws Throwable;

    /** Takes the number of threads, the milliseconds of each round with commas between, and the parameters. */
    public final void run(String[] arguments) throws InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> fail("thread " + thread.getName(), failure));
        int threads = Integer.parseInt(arguments[0]);
        BenchThread first = new BenchThread(0, threads);
        try {
            setUp(Arrays.copyOfRange(arguments, 2, arguments.length), first);
        } catch (Throwable failure) {
            fail("@Setup", failure);
        }
        BenchWorker[] workers = new BenchWorker[threads];
        for (int i = 0; i < threads; i++) workers[i] = new BenchWorker(this, new BenchThread(i, threads));
        for (String millis : arguments[1].split(",")) runRound(workers, Long.parseLong(millis));
        try {
            tearDown(first);
        } catch (Throwable failure) {
            fail("@TearDown", failure);
        }
        report("done");
        Vm.halt(0); // The benchmark may have left threads of its own.
    }

    /** Each round has new threads, because the VM counts a thread's transactions when it ends. */
    private void runRound(BenchWorker[] workers, long millis) throws InterruptedException {
        Thread[] threads = new Thread[workers.length];
        report("begin");
        absentCount = workers.length;
        isRunning = true;
        for (int i = 0; i < threads.length; i++) {
            threads[i] = new Thread(workers[i]::runRound, "benchmark-" + i);
            threads[i].start();
        }
        synchronized (this) {
            while (absentCount > 0) wait();
        }
        Thread.sleep(millis);
        stopTime = System.nanoTime();
        isRunning = false;
        awaitEnd(threads);
        report("end");
        for (BenchWorker worker : workers) report("thread " + worker.summary());
    }

    /** Returns the time at which the last worker arrived. The others spin, since sleepers would wake one by one. */
    final long awaitStart() {
        synchronized (this) {
            startTime = System.nanoTime();
            if (--absentCount == 0) notify();
        }
        while (absentCount > 0) Thread.yield();
        return startTime;
    }

    /** A worker may be waiting for one that has already stopped. Only an interrupt ends that. */
    private static void awaitEnd(Thread[] threads) throws InterruptedException {
        int checksInVain = 0;
        for (Thread thread : threads) {
            for (thread.join(CHECK_MILLIS); thread.isAlive(); thread.join(CHECK_MILLIS)) {
                checksInVain = areAllWaiting(threads) ? checksInVain + 1 : 0;
                if (checksInVain >= PATIENCE) thread.interrupt();
            }
        }
    }

    private static boolean areAllWaiting(Thread[] threads) {
        for (Thread thread : threads) {
            Thread.State state = thread.getState();
            if (state != Thread.State.WAITING && state != Thread.State.TERMINATED) return false;
        }
        return true;
    }

    /** Ends the program. The lock keeps a second failure from breaking into the report of the first. */
    final synchronized void fail(String phase, Throwable failure) {
        report("failed " + phase);
        failure.printStackTrace();
        Vm.halt(1);
    }

    private static void report(String line) { Vm.writeText(REPORT_STREAM, line, true); }
}
