package java.util;

import java.io.Serializable;
import tamp.internal.NestsViews;

/** What Arrays.asList makes: a list of fixed size that writes through to its array. */
@NestsViews
final class ArrayAsList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final E[] array;

    ArrayAsList(E[] array) { this.array = Objects.requireNonNull(array); }

    public int size() { return array.length; }
    public E get(int index) { return array[index]; }
    public int indexOf(Object object) { return ObjectArrays.indexOf(array, 0, array.length, object); }
    public boolean contains(Object object) { return indexOf(object) >= 0; }
    public Object[] toArray() { return ObjectArrays.resize(array, array.length); }
    public void sort(Comparator<? super E> order) { MergeSort.sort(array, 0, array.length, order); }

    public E set(int index, E element) {
        E old = array[index];
        array[index] = element;
        return old;
    }

    public Iterator<E> iterator() {
        return new Iterator<E>() {
            private int position;

            public boolean hasNext() { return position < array.length; }

            public E next() {
                if (position >= array.length) throw new NoSuchElementException();
                return array[position++];
            }
        };
    }
}
