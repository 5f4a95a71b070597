package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import tamp.internal.NestsViews;

/** The unmodifiable and the checked collections, which forward whatever their guard allows. */
@NestsViews
final class GuardedViews {
    static class OfCollection<E> implements Collection<E>, Serializable {
        final Collection<E> inner;
        final Guard guard;

        OfCollection(Collection<E> inner, Guard guard) {
            this.inner = Objects.requireNonNull(inner);
            this.guard = guard;
        }

        public Iterator<E> iterator() { return new Cursor<E>(inner.iterator(), guard); }
        public Spliterator<E> spliterator() { return inner.spliterator(); }
        public int size() { return inner.size(); }
        public boolean isEmpty() { return inner.isEmpty(); }
        public boolean contains(Object object) { return inner.contains(object); }
        public boolean containsAll(Collection<?> others) { return inner.containsAll(others); }
        public Object[] toArray() { return inner.toArray(); }
        public <T> T[] toArray(T[] array) { return inner.toArray(array); }
        public void forEach(Consumer<? super E> action) { inner.forEach(action); }
        public String toString() { return inner.toString(); }
        public boolean add(E element) { return guard.open(inner).add(guard.admit(element)); }
        public boolean remove(Object object) { return guard.open(inner).remove(object); }
        public boolean removeAll(Collection<?> others) { return guard.open(inner).removeAll(others); }
        public boolean retainAll(Collection<?> others) { return guard.open(inner).retainAll(others); }
        public boolean removeIf(Predicate<? super E> filter) { return guard.open(inner).removeIf(filter); }
        public void clear() { guard.open(inner).clear(); }

        public boolean addAll(Collection<? extends E> others) {
            return guard.open(inner).addAll(guard.<E>admitAll(others));
        }
    }

    static class OfList<E> extends OfCollection<E> implements List<E> {
        private final List<E> list;

        OfList(List<E> list, Guard guard) {
            super(list, guard);
            this.list = list;
        }

        public ListIterator<E> listIterator() { return listIterator(0); }
        public ListIterator<E> listIterator(int index) { return new ListCursor<E>(list.listIterator(index), guard); }
        public boolean equals(Object other) { return other == this || list.equals(other); }
        public int hashCode() { return list.hashCode(); }
        public E get(int index) { return list.get(index); }
        public int indexOf(Object object) { return list.indexOf(object); }
        public int lastIndexOf(Object object) { return list.lastIndexOf(object); }
        public List<E> subList(int from, int to) { return list(list.subList(from, to), guard); }
        public E set(int index, E element) { return guard.open(list).set(index, guard.admit(element)); }
        public void add(int index, E element) { guard.open(list).add(index, guard.admit(element)); }
        public E remove(int index) { return guard.open(list).remove(index); }
        public void sort(Comparator<? super E> order) { guard.open(list).sort(order); }

        public boolean addAll(int index, Collection<? extends E> others) {
            return guard.open(list).addAll(index, guard.<E>admitAll(others));
        }

        public void replaceAll(UnaryOperator<E> operator) {
            guard.open(list).replaceAll(e -> guard.admit(operator.apply(e)));
        }
    }

    private static final class OfIndexedList<E> extends OfList<E> implements RandomAccess {
        OfIndexedList(List<E> list, Guard guard) { super(list, guard); }
    }

    static class OfQueue<E> extends OfCollection<E> implements Queue<E> {
        private final Queue<E> queue;

        OfQueue(Queue<E> queue, Guard guard) {
            super(queue, guard);
            this.queue = queue;
        }

        public E peek() { return queue.peek(); }
        public E element() { return queue.element(); }
        public boolean offer(E element) { return guard.open(queue).offer(guard.admit(element)); }
        public E poll() { return guard.open(queue).poll(); }
        public E remove() { return guard.open(queue).remove(); }
    }

    static class OfSet<E> extends OfCollection<E> implements Set<E> {
        OfSet(Set<E> inner, Guard guard) { super(inner, guard); }

        public boolean equals(Object other) { return other == this || inner.equals(other); }
        public int hashCode() { return inner.hashCode(); }
    }

    static class OfSortedSet<E> extends OfSet<E> implements SortedSet<E> {
        private final SortedSet<E> set;

        OfSortedSet(SortedSet<E> set, Guard guard) {
            super(set, guard);
            this.set = set;
        }

        public Comparator<? super E> comparator() { return set.comparator(); }
        public E first() { return set.first(); }
        public E last() { return set.last(); }
        public SortedSet<E> subSet(E from, E to) { return sorted(set.subSet(from, to)); }
        public SortedSet<E> headSet(E to) { return sorted(set.headSet(to)); }
        public SortedSet<E> tailSet(E from) { return sorted(set.tailSet(from)); }

        private SortedSet<E> sorted(SortedSet<E> view) { return new OfSortedSet<E>(view, guard); }
    }

    static class OfNavigableSet<E> extends OfSortedSet<E> implements NavigableSet<E> {
        private final NavigableSet<E> set;

        OfNavigableSet(NavigableSet<E> set, Guard guard) {
            super(set, guard);
            this.set = set;
        }

        public Iterator<E> descendingIterator() { return new Cursor<E>(set.descendingIterator(), guard); }
        public E lower(E sought) { return set.lower(sought); }
        public E floor(E sought) { return set.floor(sought); }
        public E ceiling(E sought) { return set.ceiling(sought); }
        public E higher(E sought) { return set.higher(sought); }
        public E pollFirst() { return guard.open(set).pollFirst(); }
        public E pollLast() { return guard.open(set).pollLast(); }
        public NavigableSet<E> descendingSet() { return navigable(set.descendingSet()); }
        public NavigableSet<E> headSet(E to, boolean inclusive) { return navigable(set.headSet(to, inclusive)); }
        public NavigableSet<E> tailSet(E from, boolean inclusive) { return navigable(set.tailSet(from, inclusive)); }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return navigable(set.subSet(from, fromInclusive, to, toInclusive));
        }

        private NavigableSet<E> navigable(NavigableSet<E> view) { return new OfNavigableSet<E>(view, guard); }
    }

    private static class Cursor<E> implements Iterator<E> {
        private final Iterator<E> inner;
        final Guard guard;

        Cursor(Iterator<E> inner, Guard guard) {
            this.inner = inner;
            this.guard = guard;
        }

        public boolean hasNext() { return inner.hasNext(); }
        public E next() { return inner.next(); }
        public void remove() { guard.open(inner).remove(); }
    }

    private static final class ListCursor<E> extends Cursor<E> implements ListIterator<E> {
        private final ListIterator<E> cursor;

        ListCursor(ListIterator<E> cursor, Guard guard) {
            super(cursor, guard);
            this.cursor = cursor;
        }

        public boolean hasPrevious() { return cursor.hasPrevious(); }
        public E previous() { return cursor.previous(); }
        public int nextIndex() { return cursor.nextIndex(); }
        public int previousIndex() { return cursor.previousIndex(); }
        public void set(E element) { cursor.set(guard.admit(element)); }
        public void add(E element) { cursor.add(guard.admit(element)); }
    }

    private GuardedViews() {}

    static <E> List<E> list(List<E> list, Guard guard) {
        return list instanceof RandomAccess ? new OfIndexedList<E>(list, guard) : new OfList<E>(list, guard);
    }
}
