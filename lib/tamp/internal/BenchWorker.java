package tamp.internal;

import java.util.Arrays;
import tamp.BenchThread;
import tamp.TransactionInterruptedException;

/**
 * One thread's part in a benchmark. It keeps its own time, since threads do not stop together. That time runs from the
 * starting signal: leaving out a wait for a core would credit the round with more cores than it had.
 *
 * Reading the clock costs more than a short operation, so only one in about `stride` is timed. Whenever the samples
 * fill their array, every second one is dropped and the stride doubles, so they stay evenly spread over the round.
 */
final class BenchWorker {
    private static final int MOST_SAMPLES = 2048;
    private static final int CLOCK_TRIALS = 101;

    private final BenchHarness harness;
    private final BenchThread thread;
    private final BenchThread gaps;
    private final long[] samples = new long[MOST_SAMPLES];
    private int sampleCount;
    private int stride = 1;
    private long operations;
    private long nanos;
    private long clockNanos;

    BenchWorker(BenchHarness harness, BenchThread thread) {
        this.harness = harness;
        this.thread = thread;
        gaps = new BenchThread(~thread.index(), thread.count());
    }

    void runRound() {
        // The last round's stride suits this one too, unless that round was short of samples.
        if (sampleCount < MOST_SAMPLES / 2) stride = Math.max(1, stride / 2);
        sampleCount = 0;
        operations = 0;
        clockNanos = costOfClock();
        long start = harness.awaitStart();
        try {
            operateUntilStopped();
            nanos = System.nanoTime() - start;
        } catch (InterruptedException | TransactionInterruptedException interrupt) {
            if (harness.isRunning) harness.fail("@Benchmark", interrupt);
            nanos = harness.stopTime - start;
        } catch (Throwable failure) {
            harness.fail("@Benchmark", failure);
        }
    }

    /** The gaps are random, or they could fall in step with a benchmark that repeats itself. */
    private void operateUntilStopped() throws Throwable {
        do {
            long before = System.nanoTime();
            operate(1);
            addSample(System.nanoTime() - before);
            int gap = gaps.nextInt(2 * stride - 1);
            if (gap > 0 && harness.isRunning) operate(gap);
        } while (harness.isRunning);
    }

    /** The volatile flag also keeps the compiler from hoisting the benchmark's loads out of the loop. */
    private void operate(int most) throws Throwable {
        BenchHarness harness = this.harness;
        BenchThread thread = this.thread;
        int count = 0;
        do {
            harness.operate(thread);
        } while (++count < most && harness.isRunning);
        operations += count;
    }

    private void addSample(long sample) {
        samples[sampleCount++] = Math.max(0, sample - clockNanos);
        if (sampleCount < MOST_SAMPLES) return;
        sampleCount /= 2;
        for (int i = 0; i < sampleCount; i++) samples[i] = samples[2 * i];
        stride = Math.min(2 * stride, 1 << 29);
    }

    private static long costOfClock() {
        long[] costs = new long[CLOCK_TRIALS];
        for (int i = 0; i < costs.length; i++) {
            long before = System.nanoTime();
            costs[i] = System.nanoTime() - before;
        }
        Arrays.sort(costs);
        return costs[costs.length / 2];
    }

    /** The operations, the nanoseconds that they took, and the samples. */
    String summary() {
        StringBuilder line = new StringBuilder().append(operations).append(' ').append(Math.max(1, nanos));
        for (int i = 0; i < sampleCount; i++) line.append(' ').append(samples[i]);
        return line.toString();
    }
}
