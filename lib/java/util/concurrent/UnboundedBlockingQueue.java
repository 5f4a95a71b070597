package java.util.concurrent;

import java.util.Queue;

/** Insertion never waits, so it throws no InterruptedException. */
abstract class UnboundedBlockingQueue<E> extends GuardedBlockingQueue<E> {
    UnboundedBlockingQueue(Queue<E> elements) { super(elements, Integer.MAX_VALUE); }

    public void put(E element) { offer(element); }
    public boolean offer(E element, long time, TimeUnit unit) { return offer(element); }
    public int remainingCapacity() { return Integer.MAX_VALUE; }
}
