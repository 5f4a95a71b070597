package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tamp.internal.NestsViews;
import tamp.internal.Vm;

/** A ring whose length is a power of two and whose free slots, of which there is always one, hold null. */
@NestsViews
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    /** Like the JDK's, it tolerates additions and notices a change only on meeting an emptied slot. */
    private final class Cursor implements Iterator<E> {
        private final int step;
        private int slot;
        private int remaining = size();
        private int returned = -1;

        Cursor(int slot, int step) {
            this.slot = slot;
            this.step = step;
        }

        public boolean hasNext() { return remaining > 0; }

        public E next() {
            if (remaining <= 0) throw new NoSuchElementException();
            int at = wrap(slot);
            if (ring[at] == null) throw new ConcurrentModificationException();
            returned = at;
            slot += step;
            remaining--;
            return (E) ring[at];
        }

        public void remove() {
            if (returned < 0) throw new IllegalStateException();
            boolean tailMoved = delete(returned);
            if (tailMoved == step > 0) slot -= step;
            returned = -1;
        }
    }

    private Object[] ring;
    private int head;
    private int tail;

    public ArrayDeque() { ring = new Object[16]; }

    public ArrayDeque(int capacity) {
        int length = 2;
        while (length <= capacity && length < 1 << 30) length <<= 1;
        ring = new Object[length];
    }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        for (E element : source) addLast(element);
    }

    public int size() { return wrap(tail - head); }
    public boolean isEmpty() { return head == tail; }
    public E peekFirst() { return (E) ring[head]; }
    public E peekLast() { return (E) ring[wrap(tail - 1)]; }
    public E getFirst() { return present(peekFirst()); }
    public E getLast() { return present(peekLast()); }
    public E removeFirst() { return present(pollFirst()); }
    public E removeLast() { return present(pollLast()); }
    public boolean add(E element) { return offerLast(element); }
    public boolean offer(E element) { return offerLast(element); }
    public E element() { return getFirst(); }
    public E peek() { return peekFirst(); }
    public E remove() { return removeFirst(); }
    public E poll() { return pollFirst(); }
    public void push(E element) { addFirst(element); }
    public E pop() { return removeFirst(); }
    public boolean contains(Object object) { return search(object, head, 1) >= 0; }
    public boolean remove(Object object) { return removeFirstOccurrence(object); }
    public boolean removeFirstOccurrence(Object object) { return deleteIfFound(search(object, head, 1)); }
    public boolean removeLastOccurrence(Object object) { return deleteIfFound(search(object, wrap(tail - 1), -1)); }
    public Iterator<E> iterator() { return new Cursor(head, 1); }
    public Iterator<E> descendingIterator() { return new Cursor(tail - 1, -1); }
    public boolean removeAll(Collection<?> others) { return removeIf(others::contains); }

    public void addFirst(E element) {
        Objects.requireNonNull(element);
        if (wrap(tail + 1) == head) grow();
        head = wrap(head - 1);
        ring[head] = element;
    }

    public void addLast(E element) {
        Objects.requireNonNull(element);
        if (wrap(tail + 1) == head) grow();
        ring[tail] = element;
        tail = wrap(tail + 1);
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public E pollFirst() {
        E element = (E) ring[head];
        if (element == null) return null;
        ring[head] = null;
        head = wrap(head + 1);
        return element;
    }

    public E pollLast() {
        int slot = wrap(tail - 1);
        E element = (E) ring[slot];
        if (element == null) return null;
        ring[slot] = null;
        tail = slot;
        return element;
    }

    public void clear() {
        for (int slot = head; slot != tail; slot = wrap(slot + 1)) ring[slot] = null;
        tail = head;
    }

    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return removeIf(element -> !others.contains(element));
    }

    public boolean removeIf(Predicate<? super E> filter) {
        Object[] elements = toArray();
        boolean[] marks = ObjectArrays.<E>mark(elements, elements.length, filter);
        if (size() != elements.length) throw new ConcurrentModificationException();
        if (marks == null) return false;
        int kept = ObjectArrays.sweep(elements, marks);
        for (int i = 0; i < elements.length; i++) ring[wrap(head + i)] = elements[i];
        tail = wrap(head + kept);
        return true;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int end = tail;
        for (E element : this) action.accept(element);
        if (tail != end) throw new ConcurrentModificationException();
    }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    public ArrayDeque<E> clone() {
        ArrayDeque<E> copy = (ArrayDeque<E>) Vm.shallowCopy(this);
        copy.ring = ring.clone();
        return copy;
    }

    private int wrap(int slot) { return slot & ring.length - 1; }

    private E present(E element) {
        if (element == null) throw new NoSuchElementException();
        return element;
    }

    /** The head keeps its slot, and the part that had wrapped moves up behind the rest. */
    private void grow() {
        if (ring.length == 1 << 30) throw new IllegalStateException("Sorry, deque too big");
        Object[] larger = new Object[ring.length * 2];
        Vm.copyArray(ring, head, larger, head, ring.length - head);
        Vm.copyArray(ring, 0, larger, ring.length, head);
        tail = head + ring.length - 1;
        ring = larger;
    }

    private int search(Object sought, int slot, int step) {
        for (; sought != null && ring[slot] != null; slot = wrap(slot + step)) {
            if (sought.equals(ring[slot])) return slot;
        }
        return -1;
    }

    private boolean deleteIfFound(int slot) {
        if (slot >= 0) delete(slot);
        return slot >= 0;
    }

    /** Closes the hole from the nearer end, and tells whether that was the tail. */
    private boolean delete(int slot) {
        boolean fromTail = wrap(slot - head) >= wrap(tail - 1 - slot);
        int step = fromTail ? 1 : -1;
        for (; ring[slot] != null; slot = wrap(slot + step)) ring[slot] = ring[wrap(slot + step)];
        if (fromTail) tail = wrap(tail - 1);
        else head = wrap(head + 1);
        return fromTail;
    }
}
