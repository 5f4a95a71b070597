package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import tamp.internal.Frozen;

/** What List.of makes. Even a change that would do nothing is refused. */
final class ImmutableList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    @Frozen private final Object[] elements;
    private final int offset;
    private final int size;

    private ImmutableList(Object[] elements, int offset, int size) {
        this.elements = elements;
        this.offset = offset;
        this.size = size;
    }

    /** Keeps the array. */
    static <E> List<E> of(Object... elements) {
        for (Object element : elements) Objects.requireNonNull(element);
        return new ImmutableList<E>(elements, 0, elements.length);
    }

    static <E> List<E> copyOf(Collection<? extends E> source) {
        if (source instanceof ImmutableList) return (List<E>) source;
        Object[] elements = source.toArray();
        return of(ObjectArrays.resize(elements, elements.length));
    }

    public int size() { return size; }
    public boolean contains(Object object) { return indexOf(object) >= 0; }
    public int lastIndexOf(Object object) { return super.lastIndexOf(Objects.requireNonNull(object)); }

    public E get(int index) {
        if (index < 0 || index >= size) throw outside(index);
        return (E) elements[offset + index];
    }

    public int indexOf(Object object) {
        int at = ObjectArrays.indexOf(elements, offset, offset + size, Objects.requireNonNull(object));
        return at < 0 ? -1 : at - offset;
    }

    public List<E> subList(int from, int to) {
        SubList.checkRange(from, to, size);
        return new ImmutableList<E>(elements, offset + from, to - from);
    }

    public boolean addAll(Collection<? extends E> others) { throw new UnsupportedOperationException(); }
    public boolean addAll(int index, Collection<? extends E> others) { throw new UnsupportedOperationException(); }
    public boolean remove(Object object) { throw new UnsupportedOperationException(); }
    public boolean removeAll(Collection<?> others) { throw new UnsupportedOperationException(); }
    public boolean retainAll(Collection<?> others) { throw new UnsupportedOperationException(); }
    public boolean removeIf(Predicate<? super E> filter) { throw new UnsupportedOperationException(); }
    public void replaceAll(UnaryOperator<E> operator) { throw new UnsupportedOperationException(); }
    public void sort(Comparator<? super E> order) { throw new UnsupportedOperationException(); }
    public void clear() { throw new UnsupportedOperationException(); }

    /** The JDK's exception depends on the size. */
    private RuntimeException outside(int index) {
        if (size == 1 || size == 2) return new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + size);
    }
}
