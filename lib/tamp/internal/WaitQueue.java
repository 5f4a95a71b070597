package tamp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Threads that wait, in order of arrival, for an attempt on volatile state to succeed. Whoever changes that state calls
 * wake. Only the first thread is woken, and it wakes the next as it leaves.
 */
public final class WaitQueue {
    /** The time limit that never passes; TimeUnit's conversions saturate at it. */
    public static final long FOREVER = Long.MAX_VALUE;

    static final class Waiter {
        final Thread thread = Thread.currentThread();
        /** It stands for a block, which sleeps in retry and needs no waking. */
        final boolean isTicket;
        @Unlogged volatile boolean wantsWaking;
        @Unlogged boolean isQueued;
        @Unlogged Waiter previous;
        @Unlogged Waiter next;

        Waiter(boolean isTicket) { this.isTicket = isTicket; }
    }

    /** Blocks read this transactionally, so one that saw no waiter cannot commit after one has come. */
    private volatile Waiter first;
    @Unlogged private Waiter last;

    /** What is left of a time limit that began at `start`. */
    public static long left(long nanos, long start) {
        return nanos == FOREVER || nanos <= 0 ? nanos : nanos - (Vm.nanoTime() - start);
    }

    public static void checkInterrupt() throws InterruptedException {
        if (Thread.interrupted()) throw new InterruptedException();
    }

    public boolean hasWaiters() { return first != null; }

    /**
     * Whether fairness bids the calling thread to let another go first. Blocks do not count while one is irrevocable,
     * since they may be unable to take their turns until it has ended.
     */
    public boolean hasPredecessor() {
        for (Waiter waiter = first; waiter != null && waiter.thread != Thread.currentThread(); waiter = waiter.next) {
            if (!waiter.isTicket || !Vm.isAnyIrrevocable()) return true;
        }
        return false;
    }

    /** For a block that is about to retry because it is not its turn: it keeps a place here while it sleeps. */
    public void keepPlace() { Ticket.request(this); }

    public synchronized List<Thread> threads() {
        List<Thread> threads = new ArrayList<>();
        for (Waiter waiter = first; waiter != null; waiter = waiter.next) threads.add(waiter.thread);
        return threads;
    }

    /** In a block that can roll back, the waking is put off until the commit. */
    public void wake() {
        if (first == null) return;
        if (Vm.inTransaction() && Vm.canRollBack()) Vm.afterCommit(this::wakeFirst);
        else wakeFirst();
    }

    private void wakeFirst() {
        Waiter waiter = first;
        while (waiter != null && waiter.isTicket) waiter = waiter.next;
        if (waiter == null || !waiter.wantsWaking) return;
        waiter.wantsWaking = false;
        Vm.unpark(waiter.thread);
    }

    /** Returns false if the time ran out. A block that would have to wait is refused, in the operation's name. */
    public boolean await(String operation, BooleanSupplier attempt, long nanos) throws InterruptedException {
        checkInterrupt();
        if (attempt.getAsBoolean() || nanos > 0 && queueUp(operation, attempt, nanos, true)) return true;
        checkInterrupt();
        return false;
    }

    public void awaitUninterruptibly(String operation, BooleanSupplier attempt) {
        if (!attempt.getAsBoolean()) queueUp(operation, attempt, FOREVER, false);
    }

    private boolean queueUp(String operation, BooleanSupplier attempt, long nanos, boolean isInterruptible) {
        Vm.requireIrrevocable(operation);
        long start = Vm.nanoTime();
        boolean wasInterrupted = false;
        Waiter waiter = new Waiter(false);
        StopCleanup.arm(() -> passOn(waiter));
        try {
            enter(waiter);
            for (waiter.wantsWaking = true; !attempt.getAsBoolean(); waiter.wantsWaking = true) {
                long left = left(nanos, start);
                if (left <= 0) return false;
                Vm.park(left == FOREVER ? Vm.FOREVER : Math.min(left, Waits.LONGEST_NANOS));
                if (isInterruptible && waiter.thread.isInterrupted()) return false;
                if (!isInterruptible) wasInterrupted |= Thread.interrupted();
            }
            return true;
        } finally {
            passOn(waiter);
            StopCleanup.disarm();
            if (wasInterrupted) waiter.thread.interrupt();
        }
    }

    void passOn(Waiter waiter) {
        leave(waiter);
        wakeFirst();
    }

    synchronized void enter(Waiter waiter) {
        waiter.previous = last;
        waiter.next = null;
        if (last == null) first = waiter;
        else last.next = waiter;
        last = waiter;
        waiter.isQueued = true;
    }

    private synchronized void leave(Waiter waiter) {
        if (!waiter.isQueued) return;
        if (waiter.previous == null) first = waiter.next;
        else waiter.previous.next = waiter.next;
        if (waiter.next == null) last = waiter.previous;
        else waiter.next.previous = waiter.previous;
        waiter.isQueued = false; // Last, since a stop can come while the store to `first` waits for a block.
    }
}
