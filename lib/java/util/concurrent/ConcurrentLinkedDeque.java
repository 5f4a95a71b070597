package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;

public class ConcurrentLinkedDeque<E> extends GuardedQueue<E> implements DequeEnds<E>, Serializable {
    public ConcurrentLinkedDeque() { super(new ArrayDeque<>(), Integer.MAX_VALUE); }

    public ConcurrentLinkedDeque(Collection<? extends E> initial) {
        this();
        addAll(initial);
    }

    private Deque<E> deque() { return (Deque<E>) elements; }

    public boolean offerFirst(E element) { return insert(element, (queue, added) -> deque().addFirst(added)); }
    public boolean offerLast(E element) { return offer(element); }
    public E pollFirst() { return poll(); }
    public E pollLast() { return access(queue -> deque().pollLast(), null); }
    public E peekFirst() { return peek(); }
    public E peekLast() { return access(queue -> deque().peekLast(), null); }
    public boolean removeFirstOccurrence(Object element) { return remove(element); }
    public Iterator<E> descendingIterator() { return iterateBackwards(); }

    public boolean removeLastOccurrence(Object element) {
        return access(queue -> deque().removeLastOccurrence(element), false);
    }
}
