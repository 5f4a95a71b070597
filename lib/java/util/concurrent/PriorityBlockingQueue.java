package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

public class PriorityBlockingQueue<E> extends UnboundedBlockingQueue<E> implements Serializable {
    public PriorityBlockingQueue() { super(new PriorityQueue<>()); }
    public PriorityBlockingQueue(int room) { this(room, null); }
    public PriorityBlockingQueue(int room, Comparator<? super E> order) { super(new PriorityQueue<>(room, order)); }
    public PriorityBlockingQueue(Collection<? extends E> initial) { super(heapOf(initial)); }

    private static <E> Queue<E> heapOf(Collection<? extends E> initial) {
        if (!(initial instanceof PriorityBlockingQueue<? extends E> other)) return new PriorityQueue<>(initial);
        Queue<E> heap = new PriorityQueue<>((Comparator<? super E>) other.comparator());
        heap.addAll(other);
        return heap;
    }

    public Comparator<? super E> comparator() { return ((PriorityQueue<E>) elements).comparator(); }
}
