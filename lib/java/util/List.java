package java.util;

import java.util.function.UnaryOperator;

public interface List<E> extends Collection<E> {
    E get(int index);
    E set(int index, E element);
    boolean add(E element);
    void add(int index, E element);
    boolean remove(Object object);
    E remove(int index);
    boolean addAll(Collection<? extends E> others);
    boolean addAll(int index, Collection<? extends E> others);
    int indexOf(Object object);
    int lastIndexOf(Object object);
    ListIterator<E> listIterator();
    ListIterator<E> listIterator(int index);
    List<E> subList(int from, int to);

    default Spliterator<E> spliterator() { return Spliterators.spliterator(this, Spliterator.ORDERED); }

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> cursor = listIterator(); cursor.hasNext(); ) cursor.set(operator.apply(cursor.next()));
    }

    default void sort(Comparator<? super E> order) {
        Object[] sorted = toArray();
        MergeSort.sort(sorted, 0, sorted.length, order);
        ListIterator<E> cursor = listIterator();
        for (Object element : sorted) {
            cursor.next();
            cursor.set((E) element);
        }
    }

    static <E> List<E> of() { return ImmutableList.of(); }
    static <E> List<E> of(E only) { return ImmutableList.of(new Object[] {only}); }
    static <E> List<E> of(E a, E b) { return ImmutableList.of(a, b); }
    static <E> List<E> of(E a, E b, E c) { return ImmutableList.of(a, b, c); }
    static <E> List<E> of(E a, E b, E c, E d) { return ImmutableList.of(a, b, c, d); }
    static <E> List<E> of(E a, E b, E c, E d, E e) { return ImmutableList.of(a, b, c, d, e); }

    @SafeVarargs
    static <E> List<E> of(E... elements) { return ImmutableList.of(ObjectArrays.resize(elements, elements.length)); }

    static <E> List<E> copyOf(Collection<? extends E> source) { return ImmutableList.copyOf(source); }
}
