package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import tamp.internal.NestsViews;
import tamp.internal.Vm;

@NestsViews
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    /** What a for-each loop uses, so it reads the array directly. */
    private final class Cursor implements Iterator<E> {
        private int position;
        private boolean removable;
        private int expectedModCount = modCount;

        public boolean hasNext() { return position != size; }

        public E next() {
            checkUnchanged(expectedModCount);
            if (position >= size) throw new NoSuchElementException();
            removable = true;
            return (E) elements[position++];
        }

        public void remove() {
            if (!removable) throw new IllegalStateException();
            checkUnchanged(expectedModCount);
            ArrayList.this.remove(--position);
            removable = false;
            expectedModCount = modCount;
        }
    }

    private Object[] elements;
    private int size;

    public ArrayList() { elements = new Object[0]; }

    public ArrayList(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        elements = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        Object[] array = source.toArray();
        // Another class might keep its array, or give one of a narrower type.
        elements = source.getClass() == ArrayList.class ? array : ObjectArrays.resize(array, array.length);
        size = array.length;
    }

    public int size() { return size; }
    public boolean isEmpty() { return size == 0; }
    public E get(int index) { return (E) elements[Objects.checkIndex(index, size)]; }
    public boolean contains(Object object) { return indexOf(object) >= 0; }
    public int indexOf(Object object) { return ObjectArrays.indexOf(elements, 0, size, object); }
    public int lastIndexOf(Object object) { return ObjectArrays.lastIndexOf(elements, size, object); }
    public Object[] toArray() { return ObjectArrays.resize(elements, size); }
    public <T> T[] toArray(T[] array) { return ObjectArrays.export(elements, size, array); }
    public Iterator<E> iterator() { return new Cursor(); }

    public E set(int index, E element) {
        E old = (E) elements[Objects.checkIndex(index, size)];
        elements[index] = element;
        return old;
    }

    public boolean add(E element) {
        int index = size;
        if (index == elements.length) grow(index + 1);
        elements[index] = element;
        size = index + 1;
        modCount++;
        return true;
    }

    public void add(int index, E element) {
        openGap(checkPosition(index, size), 1);
        elements[index] = element;
    }

    public boolean addAll(Collection<? extends E> others) { return insertAll(size, others.toArray()); }

    public boolean addAll(int index, Collection<? extends E> others) {
        return insertAll(checkPosition(index, size), others.toArray());
    }

    public E remove(int index) {
        E old = (E) elements[Objects.checkIndex(index, size)];
        closeGap(index, index + 1);
        return old;
    }

    public boolean remove(Object object) {
        int index = ObjectArrays.indexOf(elements, 0, size, object);
        if (index >= 0) closeGap(index, index + 1);
        return index >= 0;
    }

    public void clear() { closeGap(0, size); }
    public boolean removeAll(Collection<?> others) { return removeMatches(others::contains); }
    public boolean removeIf(Predicate<? super E> filter) { return removeMatches(filter); }

    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return removeMatches(element -> !others.contains(element));
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (int i = 0; i < size; i++) {
            action.accept((E) elements[i]);
            checkUnchanged(expected);
        }
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int expected = modCount;
        for (int i = 0; i < size; i++) {
            elements[i] = operator.apply((E) elements[i]);
            checkUnchanged(expected);
        }
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        int expected = modCount;
        MergeSort.sort(elements, 0, size, order);
        checkUnchanged(expected);
        modCount++;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > elements.length) grow(capacity);
    }

    public void trimToSize() {
        modCount++;
        if (size < elements.length) elements = ObjectArrays.resize(elements, size);
    }

    public Object clone() {
        ArrayList<E> copy = (ArrayList<E>) Vm.shallowCopy(this);
        copy.elements = ObjectArrays.resize(elements, size);
        return copy;
    }

    protected void removeRange(int from, int to) {
        if (from > to) throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        Objects.checkFromToIndex(from, to, size);
        closeGap(from, to);
    }

    private void grow(int needed) {
        elements = ObjectArrays.resize(elements, ObjectArrays.grownLength(elements.length, needed));
    }

    private boolean insertAll(int index, Object[] added) {
        openGap(index, added.length);
        Vm.copyArray(added, 0, elements, index, added.length);
        return added.length > 0;
    }

    private void openGap(int index, int count) {
        if (count > elements.length - size) grow(size + count);
        if (index < size) Vm.copyArray(elements, index, elements, index + count, size - index);
        size += count;
        modCount++;
    }

    private void closeGap(int from, int to) {
        int remaining = size - (to - from);
        if (to < size) Vm.copyArray(elements, to, elements, from, size - to);
        ObjectArrays.clear(elements, remaining, size);
        size = remaining;
        modCount++;
    }

    private boolean removeMatches(Predicate<? super E> filter) {
        int expected = modCount;
        boolean[] marks = ObjectArrays.<E>mark(elements, size, filter);
        checkUnchanged(expected);
        if (marks == null) return false;
        size = ObjectArrays.sweep(elements, marks);
        modCount++;
        return true;
    }

    private void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
    }
}
