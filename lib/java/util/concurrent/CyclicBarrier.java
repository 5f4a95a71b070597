package java.util.concurrent;

import tamp.internal.OneShot;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

public class CyclicBarrier {
    private static final int TIMED_OUT = -1;

    private final Object lock = new Object();
    private final int parties;
    private final Runnable action;
    /** Set to true when all parties have come, or to false when the barrier breaks. */
    private OneShot<Boolean> round = new OneShot<>();
    private volatile int waiting;

    public CyclicBarrier(int parties) { this(parties, null); }

    public CyclicBarrier(int parties, Runnable action) {
        if (parties <= 0) throw new IllegalArgumentException();
        this.parties = parties;
        this.action = action;
    }

    public int getParties() { return parties; }
    public int getNumberWaiting() { return waiting; }
    public int await() throws InterruptedException, BrokenBarrierException { return arrive(WaitQueue.FOREVER); }

    public int await(long time, TimeUnit unit) throws InterruptedException, BrokenBarrierException, TimeoutException {
        int index = arrive(unit.toNanos(time));
        if (index == TIMED_OUT) throw new TimeoutException();
        return index;
    }

    public boolean isBroken() {
        synchronized (lock) {
            return round.isSet();
        }
    }

    public void reset() {
        synchronized (lock) {
            breakRound(round);
            round = new OneShot<>();
        }
    }

    private int arrive(long nanos) throws InterruptedException, BrokenBarrierException {
        Vm.requireIrrevocable("CyclicBarrier.await");
        OneShot<Boolean> joined;
        int index;
        synchronized (lock) {
            joined = round;
            if (joined.isSet()) throw new BrokenBarrierException();
            if (Thread.interrupted() && breakRound(joined)) throw new InterruptedException();
            index = parties - ++waiting;
            if (index == 0) trip();
        }
        return awaitRound(joined, nanos) ? index : TIMED_OUT;
    }

    private boolean awaitRound(OneShot<Boolean> joined, long nanos)
            throws InterruptedException, BrokenBarrierException {
        try {
            if (joined.await("CyclicBarrier.await", nanos) == null && breakRound(joined)) return false;
        } catch (InterruptedException interrupt) {
            if (breakRound(joined)) throw interrupt;
            Thread.currentThread().interrupt();
        }
        if (!joined.peek()) throw new BrokenBarrierException();
        return true;
    }

    private void trip() {
        OneShot<Boolean> ending = round;
        try {
            if (action != null) action.run();
        } catch (Throwable failure) {
            breakRound(ending);
            throw failure;
        }
        waiting = 0;
        round = new OneShot<>();
        ending.set(true);
    }

    /** Returns false if the round was over already. */
    private boolean breakRound(OneShot<Boolean> broken) {
        synchronized (lock) {
            if (broken.isSet()) return false;
            waiting = 0;
            return broken.set(false);
        }
    }
}
