package tamp;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import tamp.internal.AtomicCollection;

/**
 * A first-in, first-out queue whose `put` and `take` retry. Each operation is atomic, and an iterator goes over a
 * snapshot. Elements may not be null.
 *
 * It is a ring of cells, made during the first lap. Each end learns from its own cell whether it can go on, so
 * producers and consumers meet only when the queue is empty or full. `size` reads both ends.
 */
public class TQueue<E> extends AtomicCollection<E> implements Queue<E> {
    private static final int UNBOUNDED = Integer.MAX_VALUE;

    private static final class Cell<E> {
        E element;
        Cell<E> next;
    }

    /** An object of its own, so that it has its own record. */
    private static final class End<E> {
        Cell<E> cell;
        long position;

        End(Cell<E> cell) { this.cell = cell; }

        void advance() {
            cell = cell.next;
            position++;
        }
    }

    private final int capacity;
    /** Where the ring closes. Without a bound it never does, and used cells become garbage. */
    private final Cell<E> start;
    private final End<E> head;
    private final End<E> tail;

    /** A queue with no bound. */
    public TQueue() { this(UNBOUNDED); }

    public TQueue(int capacity) {
        if (capacity <= 0) throw new IllegalArgumentException("Illegal capacity: " + capacity);
        this.capacity = capacity;
        Cell<E> first = new Cell<>();
        start = capacity == UNBOUNDED ? null : first;
        head = new End<>(first);
        tail = new End<>(first);
    }

    /** Retries while the queue is full. */
    public void put(E element) {
        // A wait that does not depend on the element is shared by all who put, so that room for one wakes only one.
        boolean isPut = offer(element);
        if (!isPut) when (tail.cell.element == null) { isPut = offer(element); }
        if (!isPut) when (offer(element)) {}
    }

    /** Retries while the queue is empty. */
    public atomic E take() {
        E element = poll();
        if (element == null) retry;
        return element;
    }

    public atomic boolean offer(E element) {
        Objects.requireNonNull(element);
        Cell<E> cell = tail.cell;
        if (cell.element != null) return false;
        if (cell.next == null) cell.next = start != null && tail.position == capacity - 1 ? start : new Cell<>();
        cell.element = element;
        tail.advance();
        return true;
    }

    public atomic E poll() {
        E element = head.cell.element;
        if (element == null) return null;
        head.cell.element = null;
        head.advance();
        return element;
    }

    public boolean add(E element) {
        if (!offer(element)) throw new IllegalStateException("Queue full");
        return true;
    }

    public atomic E peek() { return head.cell.element; }
    public E element() { return present(peek()); }
    public E remove() { return present(poll()); }
    public boolean isEmpty() { return peek() == null; }
    public atomic int size() { return (int) (tail.position - head.position); }
    public int remainingCapacity() { return capacity - size(); }

    public atomic void clear() {
        while (poll() != null) {}
    }

    public atomic Object[] toArray() {
        Object[] elements = new Object[size()];
        Cell<E> cell = head.cell;
        for (int index = 0; index < elements.length; index++, cell = cell.next) elements[index] = cell.element;
        return elements;
    }

    public atomic Iterator<E> iterator() { return new Snapshot(); }

    private final class Snapshot implements Iterator<E> {
        private final Object[] elements = toArray();
        private final long firstPosition = head.position;
        private int index;
        private boolean mayRemove;

        public boolean hasNext() { return index < elements.length; }

        public E next() {
            if (!hasNext()) throw new NoSuchElementException();
            mayRemove = true;
            return (E) elements[index++];
        }

        public void remove() {
            if (!mayRemove) throw new IllegalStateException();
            mayRemove = false;
            removeAt(firstPosition + index - 1, elements[index - 1]);
        }
    }

    /** Does nothing if the element has left that position. Those ahead of it move back, so later positions hold. */
    private atomic void removeAt(long position, Object element) {
        if (position < head.position) return;
        Cell<E> gap = head.cell;
        for (long passed = head.position; passed < position; passed++) gap = gap.next;
        if (gap.element != element) return;
        Cell<E> cell = head.cell;
        for (E carried = poll(); cell != gap; ) {
            cell = cell.next;
            E displaced = cell.element;
            cell.element = carried;
            carried = displaced;
        }
    }

    private E present(E element) {
        if (element == null) throw new NoSuchElementException();
        return element;
    }
}
