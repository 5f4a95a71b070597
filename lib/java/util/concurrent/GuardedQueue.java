package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An ordinary queue under its own monitor. Every operation reads the volatile size and every change stores it, which is
 * what wakes a block that looked at the queue and retried. Iterators run over a snapshot.
 */
abstract class GuardedQueue<E> extends AbstractQueue<E> {
    final Queue<E> elements;
    final int capacity;
    private volatile int size;

    GuardedQueue(Queue<E> elements, int capacity) {
        if (capacity <= 0) throw new IllegalArgumentException();
        this.elements = elements;
        this.capacity = capacity;
        size = elements.size();
    }

    /** Called after each change, outside the monitor. */
    void changed(int growth) {}

    final boolean insert(E element, BiConsumer<Queue<E>, E> adder) {
        Objects.requireNonNull(element);
        synchronized (elements) {
            if (size == capacity) return false;
            adder.accept(elements, element);
            size++;
        }
        changed(1);
        return true;
    }

    /** Applies an operation that may remove elements; on an empty queue it is skipped for the given result. */
    final <R> R access(Function<Queue<E>, R> operation, R ifEmpty) {
        if (size == 0) return ifEmpty;
        int growth = 0;
        try {
            synchronized (elements) {
                try {
                    return operation.apply(elements);
                } finally {
                    growth = elements.size() - size;
                    if (growth != 0) size += growth;
                }
            }
        } finally {
            if (growth != 0) changed(growth);
        }
    }

    public int size() { return size; }
    public boolean offer(E element) { return insert(element, Queue::offer); }
    public E poll() { return access(Queue::poll, null); }
    public E peek() { return access(Queue::peek, null); }
    public boolean contains(Object element) { return access(queue -> queue.contains(element), false); }
    public boolean remove(Object element) { return access(queue -> queue.remove(element), false); }
    public boolean removeAll(Collection<?> others) { return removeIf(others::contains); }
    public boolean retainAll(Collection<?> others) { return removeIf(Predicate.not(others::contains)); }
    public void clear() { removeIf(element -> true); }
    public Object[] toArray() { return access(Queue::toArray, new Object[0]); }
    public <T> T[] toArray(T[] array) { return Arrays.asList(toArray()).toArray(array); }
    public Iterator<E> iterator() { return iterate(Arrays.asList(toArray())); }

    public boolean removeIf(Predicate<? super E> test) {
        Objects.requireNonNull(test);
        return access(queue -> queue.removeIf(test), false);
    }

    final Iterator<E> iterateBackwards() {
        List<Object> snapshot = Arrays.asList(toArray());
        Collections.reverse(snapshot);
        return iterate(snapshot);
    }

    private Iterator<E> iterate(List<Object> snapshot) {
        Iterator<Object> source = snapshot.iterator();
        return new Iterator<E>() {
            private E last;

            public boolean hasNext() { return source.hasNext(); }
            public E next() { return last = (E) source.next(); }

            public void remove() {
                if (last == null) throw new IllegalStateException();
                access(queue -> removeSame(queue, last), false);
                last = null;
            }
        };
    }

    private static boolean removeSame(Queue<?> queue, Object element) {
        for (Iterator<?> iterator = queue.iterator(); iterator.hasNext(); ) {
            if (iterator.next() != element) continue;
            iterator.remove();
            return true;
        }
        return false;
    }
}
