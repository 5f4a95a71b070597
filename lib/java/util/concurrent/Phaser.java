package java.util.concurrent;

import tamp.internal.Vm;
import tamp.internal.WaitQueue;

/** A single phaser; they cannot be arranged in trees. */
public class Phaser {
    private static final int MOST_PARTIES = 0xFFFF;
    private static final String OPERATION = "Phaser.awaitAdvance";

    private final Object lock = new Object();
    private final WaitQueue waiters = new WaitQueue();
    /** The sign bit marks termination. */
    private volatile int phase;
    private volatile int parties;
    private volatile int arrived;

    public Phaser() {}

    public Phaser(int parties) {
        if (parties < 0 || parties > MOST_PARTIES) throw new IllegalArgumentException("Illegal number of parties");
        this.parties = parties;
    }

    protected boolean onAdvance(int phase, int parties) { return parties == 0; }

    public int register() { return bulkRegister(1); }
    public int arrive() { return arrive(false); }
    public int arriveAndDeregister() { return arrive(true); }

    public int arriveAndAwaitAdvance() {
        Vm.requireIrrevocable("Phaser.arriveAndAwaitAdvance");
        return awaitAdvance(arrive(false));
    }

    public int bulkRegister(int count) {
        if (count < 0) throw new IllegalArgumentException();
        synchronized (lock) {
            if (count > MOST_PARTIES - parties) {
                throw new IllegalStateException("Attempt to register more than 65535 parties for " + describe());
            }
            if (phase >= 0) parties += count;
            return phase;
        }
    }

    private int arrive(boolean leaves) {
        synchronized (lock) {
            int current = phase;
            if (current < 0) return current;
            if (arrived == parties) {
                throw new IllegalStateException("Attempted arrival of unregistered party for " + describe());
            }
            if (leaves) parties--;
            else arrived++;
            if (arrived == parties) advance(current);
            return current;
        }
    }

    private void advance(int current) {
        boolean ends = onAdvance(current, parties) || phase < 0;
        arrived = 0;
        phase = current + 1 & Integer.MAX_VALUE | (ends ? Integer.MIN_VALUE : 0);
        waiters.wake();
    }

    public void forceTermination() {
        synchronized (lock) {
            phase |= Integer.MIN_VALUE;
        }
        waiters.wake();
    }

    public int awaitAdvance(int from) {
        if (from < 0) return from;
        waiters.awaitUninterruptibly(OPERATION, () -> phase != from);
        return phase;
    }

    public int awaitAdvanceInterruptibly(int from) throws InterruptedException {
        if (from < 0) return from;
        if (phase == from) waiters.await(OPERATION, () -> phase != from, WaitQueue.FOREVER);
        return phase;
    }

    public int awaitAdvanceInterruptibly(int from, long time, TimeUnit unit)
            throws InterruptedException, TimeoutException {
        if (from < 0) return from;
        if (phase != from || waiters.await(OPERATION, () -> phase != from, unit.toNanos(time))) return phase;
        throw new TimeoutException();
    }

    public final int getPhase() { return phase; }
    public int getRegisteredParties() { return parties; }
    public int getArrivedParties() { return arrived; }
    public int getUnarrivedParties() { return parties - arrived; }
    public boolean isTerminated() { return phase < 0; }
    public Phaser getParent() { return null; }
    public Phaser getRoot() { return this; }
    public String toString() { return describe(); }

    private String describe() {
        return super.toString() + "[phase = " + phase + " parties = " + parties + " arrived = " + arrived + "]";
    }
}
