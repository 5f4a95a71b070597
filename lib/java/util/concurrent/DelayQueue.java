package java.util.concurrent;

import java.util.Collection;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import tamp.internal.Vm;
import tamp.internal.WaitQueue;

public class DelayQueue<E extends Delayed> extends UnboundedBlockingQueue<E> {
    /** Takers sleep until the first element is due or this changes. */
    private final AtomicInteger insertions = new AtomicInteger();

    public DelayQueue() { super(new PriorityQueue<>()); }

    public DelayQueue(Collection<? extends E> initial) {
        this();
        addAll(initial);
    }

    private static long delayOf(Delayed first) {
        return first == null ? WaitQueue.FOREVER : first.getDelay(TimeUnit.NANOSECONDS);
    }

    public E poll() { return access(queue -> delayOf(queue.peek()) <= 0 ? queue.poll() : null, null); }

    void changed(int growth) {
        if (growth > 0) insertions.incrementAndGet();
        super.changed(growth);
    }

    E awaitElement(Function<Queue<E>, E> remover, long nanos) throws InterruptedException {
        WaitQueue.checkInterrupt();
        for (long start = Vm.nanoTime(); ; ) {
            int seen = insertions.get();
            E due = poll();
            long left = WaitQueue.left(nanos, start);
            if (due != null || left <= 0) return due;
            takers.await("BlockingQueue.take", () -> insertions.get() != seen, Math.min(left, delayOf(peek())));
        }
    }
}
