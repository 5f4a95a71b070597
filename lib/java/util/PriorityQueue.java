package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import tamp.internal.NestsViews;

/** A binary heap. Ties break as in the JDK, since the order of equal elements shows in programs' output. */
@NestsViews
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private final class Cursor implements Iterator<E> {
        private int position;
        private int expectedModCount = modCount;
        private E returned;
        /** Where the returned element lies, or -1 if it was an overtaken one. */
        private int returnedAt;
        /** Elements that a removal lifted into the part already visited. */
        private ArrayDeque<E> overtaken;

        public boolean hasNext() { return position < size || overtaken != null && !overtaken.isEmpty(); }

        public E next() {
            checkUnchanged(expectedModCount);
            if (!hasNext()) throw new NoSuchElementException();
            returnedAt = position < size ? position++ : -1;
            return returned = returnedAt < 0 ? overtaken.poll() : (E) heap[returnedAt];
        }

        public void remove() {
            checkUnchanged(expectedModCount);
            if (returned == null) throw new IllegalStateException();
            if (returnedAt < 0) removeOvertaken();
            else removeVisited();
            returned = null;
            expectedModCount = modCount;
        }

        private void removeVisited() {
            E lifted = removeAt(returnedAt);
            if (lifted == null) {
                position--;
                return;
            }
            if (overtaken == null) overtaken = new ArrayDeque<E>();
            overtaken.add(lifted);
        }

        private void removeOvertaken() {
            int index = 0;
            while (heap[index] != returned) index++;
            removeAt(index);
        }
    }

    private final Comparator<? super E> order;
    private Object[] heap;
    private int size;
    private int modCount;

    public PriorityQueue() { this(11, null); }
    public PriorityQueue(int capacity) { this(capacity, null); }
    public PriorityQueue(Comparator<? super E> order) { this(11, order); }
    public PriorityQueue(PriorityQueue<? extends E> source) { this((Collection<? extends E>) source); }
    public PriorityQueue(SortedSet<? extends E> source) { this((Collection<? extends E>) source); }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) throw new IllegalArgumentException();
        this.order = order;
        heap = new Object[capacity];
    }

    public PriorityQueue(Collection<? extends E> source) {
        order = (Comparator<? super E>) orderOf(source);
        Object[] elements = source.toArray();
        for (Object element : elements) Objects.requireNonNull(element);
        size = elements.length;
        heap = ObjectArrays.resize(elements, size + 1);
        heapify();
    }

    public Comparator<? super E> comparator() { return order; }
    public int size() { return size; }
    public E peek() { return (E) heap[0]; }
    public boolean add(E element) { return offer(element); }
    public boolean contains(Object object) { return ObjectArrays.indexOf(heap, 0, size, object) >= 0; }
    public Object[] toArray() { return ObjectArrays.resize(heap, size); }
    public Iterator<E> iterator() { return new Cursor(); }
    public boolean removeAll(Collection<?> others) { return removeIf(others::contains); }

    public boolean offer(E element) {
        Objects.requireNonNull(element);
        // Even the first element must be comparable.
        if (size == 0 && order == null) Comparable.class.cast(element);
        if (size == heap.length) heap = ObjectArrays.resize(heap, ObjectArrays.grownLength(size, size + 1));
        rise(size, element);
        size++;
        modCount++;
        return true;
    }

    public E poll() {
        E least = (E) heap[0];
        if (least != null) removeAt(0);
        return least;
    }

    public boolean remove(Object object) {
        int index = ObjectArrays.indexOf(heap, 0, size, object);
        if (index >= 0) removeAt(index);
        return index >= 0;
    }

    public void clear() {
        ObjectArrays.clear(heap, 0, size);
        size = 0;
        modCount++;
    }

    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return removeIf(element -> !others.contains(element));
    }

    public boolean removeIf(Predicate<? super E> filter) {
        int expected = modCount;
        boolean[] marks = ObjectArrays.<E>mark(heap, size, filter);
        checkUnchanged(expected);
        if (marks == null) return false;
        size = ObjectArrays.sweep(heap, marks);
        modCount++;
        heapify();
        return true;
    }

    private static Comparator<?> orderOf(Collection<?> source) {
        if (source instanceof SortedSet<?> set) return set.comparator();
        return source instanceof PriorityQueue<?> queue ? queue.comparator() : null;
    }

    /** The last element fills the hole. Returns it if it ended above the hole, or else null. */
    private E removeAt(int index) {
        modCount++;
        Object filler = heap[--size];
        heap[size] = null;
        if (index == size || sink(index, filler) != index) return null;
        return rise(index, filler) == index ? null : (E) filler;
    }

    private void heapify() {
        for (int index = size / 2 - 1; index >= 0; index--) sink(index, heap[index]);
    }

    private int rise(int index, Object element) {
        Object[] slots = heap;
        while (index > 0) {
            int parent = (index - 1) >>> 1;
            if (compare(element, slots[parent]) >= 0) break;
            slots[index] = slots[parent];
            index = parent;
        }
        slots[index] = element;
        return index;
    }

    private int sink(int index, Object element) {
        Object[] slots = heap;
        int count = size;
        while (index < count >>> 1) {
            int child = 2 * index + 1;
            if (child + 1 < count && compare(slots[child], slots[child + 1]) > 0) child++;
            if (compare(element, slots[child]) <= 0) break;
            slots[index] = slots[child];
            index = child;
        }
        slots[index] = element;
        return index;
    }

    private int compare(Object a, Object b) { return Orders.compare(order, a, b); }

    private void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
    }
}
