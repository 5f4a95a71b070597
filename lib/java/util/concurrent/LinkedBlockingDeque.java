package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.Queue;
import tamp.internal.WaitQueue;

public class LinkedBlockingDeque<E> extends GuardedBlockingQueue<E>
        implements BlockingDeque<E>, DequeEnds<E>, Serializable {
    public LinkedBlockingDeque() { this(Integer.MAX_VALUE); }
    public LinkedBlockingDeque(int capacity) { super(new ArrayDeque<>(), capacity); }

    public LinkedBlockingDeque(Collection<? extends E> initial) {
        this();
        addAll(initial);
    }

    private void prepend(Queue<E> queue, E element) { ((Deque<E>) queue).addFirst(element); }
    private E takeTail(Queue<E> queue) { return ((Deque<E>) queue).pollLast(); }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public boolean offerFirst(E element) { return insert(element, this::prepend); }
    public boolean offerLast(E element) { return offer(element); }
    public E pollFirst() { return poll(); }
    public E pollLast() { return access(this::takeTail, null); }
    public E peekFirst() { return peek(); }
    public E peekLast() { return access(queue -> ((Deque<E>) queue).peekLast(), null); }
    public boolean removeFirstOccurrence(Object element) { return remove(element); }
    public Iterator<E> descendingIterator() { return iterateBackwards(); }

    public boolean removeLastOccurrence(Object element) {
        return access(queue -> ((Deque<E>) queue).removeLastOccurrence(element), false);
    }

    public void putFirst(E element) throws InterruptedException {
        awaitRoom(element, this::prepend, WaitQueue.FOREVER);
    }

    public void putLast(E element) throws InterruptedException { put(element); }
    public E takeFirst() throws InterruptedException { return take(); }
    public E takeLast() throws InterruptedException { return awaitElement(this::takeTail, WaitQueue.FOREVER); }
    public E pollFirst(long time, TimeUnit unit) throws InterruptedException { return poll(time, unit); }

    public E pollLast(long time, TimeUnit unit) throws InterruptedException {
        return awaitElement(this::takeTail, unit.toNanos(time));
    }

    public boolean offerFirst(E element, long time, TimeUnit unit) throws InterruptedException {
        return awaitRoom(element, this::prepend, unit.toNanos(time));
    }

    public boolean offerLast(E element, long time, TimeUnit unit) throws InterruptedException {
        return offer(element, time, unit);
    }
}
