package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BiPredicate;
import tamp.internal.OneShot;
import tamp.internal.StopCleanup;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

/** Pairs threads that swap items. A thread meets the one that has waited longest on the opposite side. */
final class Rendezvous<T> {
    /** A waiting thread's item, to be answered with its partner's offer. */
    static final class Offer<T> extends OneShot<Offer<T>> {
        final T item;

        Offer(T item) { this.item = item; }
    }

    private final Queue<Offer<T>> waiting = new ArrayDeque<>();
    /** Whether the waiting threads and one that brings this item suit each other. */
    private final BiPredicate<T, T> suits;

    Rendezvous(BiPredicate<T, T> suits) { this.suits = suits; }

    /** Returns the partner's offer, or null if none is waiting. */
    synchronized Offer<T> tryMeet(T item) {
        while (!waiting.isEmpty() && suits.test(waiting.peek().item, item)) {
            Offer<T> partner = waiting.remove();
            if (partner.set(new Offer<>(item))) return partner;
        }
        return null;
    }

    /** Returns the partner's offer, or null if none came in time. */
    Offer<T> meet(String operation, T item, long nanos) throws InterruptedException {
        WaitQueue.checkInterrupt();
        Offer<T> own = new Offer<>(item);
        synchronized (this) {
            Offer<T> partner = tryMeet(item);
            if (partner != null || nanos <= 0) return partner;
            Vm.requireIrrevocable(operation);
            StopCleanup.arm(() -> own.set(own));
            waiting.add(own);
        }
        try {
            Offer<T> answer = own.awaitOrWithdraw(operation, nanos, own);
            return answer == own ? null : answer;
        } finally {
            StopCleanup.disarm();
            if (own.peek() == own) forget(own);
        }
    }

    private synchronized void forget(Offer<T> withdrawn) { waiting.remove(withdrawn); }
}
