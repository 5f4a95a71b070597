package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import tamp.internal.NestsViews;
import tamp.internal.Vm;

@NestsViews
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() { this(10, 0); }
    public Vector(int capacity) { this(capacity, 0); }

    public Vector(int capacity, int capacityIncrement) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        this.capacityIncrement = capacityIncrement;
        elementData = new Object[capacity];
    }

    public Vector(Collection<? extends E> source) {
        Object[] array = source.toArray();
        elementData = ObjectArrays.resize(array, array.length);
        elementCount = array.length;
    }

    public synchronized int size() { return elementCount; }
    public synchronized int capacity() { return elementData.length; }
    public synchronized E get(int index) { return (E) elementData[checkIndex(index)]; }
    public synchronized E elementAt(int index) { return (E) elementData[checkLegacyIndex(index)]; }
    public synchronized E firstElement() { return end(0); }
    public synchronized E lastElement() { return end(elementCount - 1); }
    public boolean contains(Object object) { return indexOf(object, 0) >= 0; }
    public int indexOf(Object object) { return indexOf(object, 0); }
    public synchronized int lastIndexOf(Object object) { return lastIndexOf(object, elementCount - 1); }
    public synchronized boolean containsAll(Collection<?> others) { return super.containsAll(others); }
    public synchronized Object[] toArray() { return ObjectArrays.resize(elementData, elementCount); }
    public synchronized <T> T[] toArray(T[] array) { return ObjectArrays.export(elementData, elementCount, array); }
    public synchronized void copyInto(Object[] array) { Vm.copyArray(elementData, 0, array, 0, elementCount); }
    public synchronized boolean equals(Object other) { return super.equals(other); }
    public synchronized int hashCode() { return super.hashCode(); }
    public synchronized String toString() { return super.toString(); }

    public synchronized void setElementAt(E element, int index) { elementData[checkLegacyIndex(index)] = element; }
    public synchronized void addElement(E element) { insert(elementCount, element); }
    public void add(int index, E element) { insertElementAt(element, index); }
    public synchronized void removeElementAt(int index) { closeGap(checkLegacyIndex(index), index + 1); }
    public boolean remove(Object object) { return removeElement(object); }
    public synchronized void removeAllElements() { closeGap(0, elementCount); }
    public void clear() { removeAllElements(); }
    public boolean removeAll(Collection<?> others) { return removeIf(others::contains); }
    public synchronized boolean addAll(Collection<? extends E> others) { return addAll(elementCount, others); }
    public synchronized void replaceAll(UnaryOperator<E> operator) { super.replaceAll(operator); }
    public synchronized void trimToSize() { elementData = ObjectArrays.resize(elementData, elementCount); }
    protected synchronized void removeRange(int from, int to) { closeGap(from, to); }

    public synchronized List<E> subList(int from, int to) {
        return SynchronizedViews.list(super.subList(from, to), this);
    }

    public synchronized int indexOf(Object object, int from) {
        return ObjectArrays.indexOf(elementData, from, elementCount, object);
    }

    public synchronized int lastIndexOf(Object object, int from) {
        if (from >= elementCount) throw new IndexOutOfBoundsException(from + " >= " + elementCount);
        return ObjectArrays.lastIndexOf(elementData, from + 1, object);
    }

    public synchronized E set(int index, E element) {
        E old = (E) elementData[checkIndex(index)];
        elementData[index] = element;
        return old;
    }

    public synchronized boolean add(E element) {
        insert(elementCount, element);
        return true;
    }

    public synchronized void insertElementAt(E element, int index) {
        if (index > elementCount) throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        insert(index, element);
    }

    public synchronized boolean addAll(int index, Collection<? extends E> others) {
        if (index < 0 || index > elementCount) throw new ArrayIndexOutOfBoundsException(index);
        Object[] added = others.toArray();
        openGap(index, added.length);
        Vm.copyArray(added, 0, elementData, index, added.length);
        return added.length > 0;
    }

    public synchronized E remove(int index) {
        E old = (E) elementData[checkIndex(index)];
        closeGap(index, index + 1);
        return old;
    }

    public synchronized boolean removeElement(Object object) {
        int index = indexOf(object);
        if (index >= 0) removeElementAt(index);
        return index >= 0;
    }

    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return removeIf(element -> !others.contains(element));
    }

    public synchronized boolean removeIf(Predicate<? super E> filter) {
        int expected = modCount;
        boolean[] marks = ObjectArrays.<E>mark(elementData, elementCount, filter);
        if (modCount != expected) throw new ConcurrentModificationException();
        if (marks == null) return false;
        elementCount = ObjectArrays.sweep(elementData, marks);
        modCount++;
        return true;
    }

    public synchronized void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        for (E element : this) action.accept(element);
    }

    public synchronized void sort(Comparator<? super E> order) {
        MergeSort.sort(elementData, 0, elementCount, order);
        modCount++;
    }

    public synchronized void setSize(int size) {
        if (size > elementCount) openGap(elementCount, size - elementCount);
        else closeGap(size, elementCount);
    }

    public synchronized void ensureCapacity(int needed) {
        int length = elementData.length;
        if (needed <= length) return;
        int step = capacityIncrement > 0 ? capacityIncrement : length;
        elementData = ObjectArrays.resize(elementData, Math.max(needed, length + step));
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;

            public boolean hasMoreElements() { return position < elementCount; }

            public E nextElement() {
                synchronized (Vector.this) {
                    if (position >= elementCount) throw new NoSuchElementException("Vector Enumeration");
                    return (E) elementData[position++];
                }
            }
        };
    }

    public synchronized Object clone() {
        Vector<E> copy = (Vector<E>) Vm.shallowCopy(this);
        copy.elementData = ObjectArrays.resize(elementData, elementCount);
        return copy;
    }

    // A negative index is left to the array. The two generations of methods word their messages differently.

    private int checkIndex(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        return index;
    }

    private int checkLegacyIndex(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
        return index;
    }

    private E end(int index) {
        if (elementCount == 0) throw new NoSuchElementException();
        return (E) elementData[index];
    }

    private void insert(int index, E element) {
        openGap(index, 1);
        elementData[index] = element;
    }

    private void openGap(int index, int count) {
        if (count > elementData.length - elementCount) ensureCapacity(elementCount + count);
        if (index < elementCount) Vm.copyArray(elementData, index, elementData, index + count, elementCount - index);
        elementCount += count;
        modCount++;
    }

    private void closeGap(int from, int to) {
        int remaining = elementCount - (to - from);
        if (to < elementCount || from < 0) Vm.copyArray(elementData, to, elementData, from, elementCount - to);
        ObjectArrays.clear(elementData, remaining, elementCount);
        elementCount = remaining;
        modCount++;
    }
}
