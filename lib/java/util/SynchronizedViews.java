package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import tamp.internal.NestsViews;

/** Collections that hold a monitor for each call: the given one, or else their own. Iterating takes none. */
@NestsViews
final class SynchronizedViews {
    static class OfCollection<E> implements Collection<E>, Serializable {
        final Collection<E> inner;
        final Object lock;

        OfCollection(Collection<E> inner, Object lock) {
            this.inner = Objects.requireNonNull(inner);
            this.lock = lock == null ? this : lock;
        }

        public Iterator<E> iterator() { return inner.iterator(); }
        public Spliterator<E> spliterator() { return inner.spliterator(); }
        public int size() { synchronized (lock) { return inner.size(); } }
        public boolean isEmpty() { synchronized (lock) { return inner.isEmpty(); } }
        public boolean contains(Object object) { synchronized (lock) { return inner.contains(object); } }
        public boolean containsAll(Collection<?> others) { synchronized (lock) { return inner.containsAll(others); } }
        public Object[] toArray() { synchronized (lock) { return inner.toArray(); } }
        public <T> T[] toArray(T[] array) { synchronized (lock) { return inner.toArray(array); } }
        public void forEach(Consumer<? super E> action) { synchronized (lock) { inner.forEach(action); } }
        public String toString() { synchronized (lock) { return inner.toString(); } }
        public boolean add(E element) { synchronized (lock) { return inner.add(element); } }
        public boolean addAll(Collection<? extends E> others) { synchronized (lock) { return inner.addAll(others); } }
        public boolean remove(Object object) { synchronized (lock) { return inner.remove(object); } }
        public boolean removeAll(Collection<?> others) { synchronized (lock) { return inner.removeAll(others); } }
        public boolean retainAll(Collection<?> others) { synchronized (lock) { return inner.retainAll(others); } }
        public boolean removeIf(Predicate<? super E> filter) { synchronized (lock) { return inner.removeIf(filter); } }
        public void clear() { synchronized (lock) { inner.clear(); } }
    }

    static class OfList<E> extends OfCollection<E> implements List<E> {
        private final List<E> list;

        OfList(List<E> list, Object lock) {
            super(list, lock);
            this.list = list;
        }

        public ListIterator<E> listIterator() { return listIterator(0); }
        public ListIterator<E> listIterator(int index) { return list.listIterator(index); }
        public boolean equals(Object other) { synchronized (lock) { return other == this || list.equals(other); } }
        public int hashCode() { synchronized (lock) { return list.hashCode(); } }
        public E get(int index) { synchronized (lock) { return list.get(index); } }
        public int indexOf(Object object) { synchronized (lock) { return list.indexOf(object); } }
        public int lastIndexOf(Object object) { synchronized (lock) { return list.lastIndexOf(object); } }
        public List<E> subList(int from, int to) { synchronized (lock) { return list(list.subList(from, to), lock); } }
        public E set(int index, E element) { synchronized (lock) { return list.set(index, element); } }
        public void add(int index, E element) { synchronized (lock) { list.add(index, element); } }
        public E remove(int index) { synchronized (lock) { return list.remove(index); } }
        public void sort(Comparator<? super E> order) { synchronized (lock) { list.sort(order); } }
        public void replaceAll(UnaryOperator<E> operator) { synchronized (lock) { list.replaceAll(operator); } }

        public boolean addAll(int index, Collection<? extends E> others) {
            synchronized (lock) { return list.addAll(index, others); }
        }
    }

    private static final class OfIndexedList<E> extends OfList<E> implements RandomAccess {
        OfIndexedList(List<E> list, Object lock) { super(list, lock); }
    }

    static class OfSet<E> extends OfCollection<E> implements Set<E> {
        OfSet(Set<E> inner, Object lock) { super(inner, lock); }

        public boolean equals(Object other) { synchronized (lock) { return other == this || inner.equals(other); } }
        public int hashCode() { synchronized (lock) { return inner.hashCode(); } }
    }

    static class OfSortedSet<E> extends OfSet<E> implements SortedSet<E> {
        private final SortedSet<E> set;

        OfSortedSet(SortedSet<E> set, Object lock) {
            super(set, lock);
            this.set = set;
        }

        public Comparator<? super E> comparator() { synchronized (lock) { return set.comparator(); } }
        public E first() { synchronized (lock) { return set.first(); } }
        public E last() { synchronized (lock) { return set.last(); } }
        public SortedSet<E> subSet(E from, E to) { synchronized (lock) { return sorted(set.subSet(from, to)); } }
        public SortedSet<E> headSet(E to) { synchronized (lock) { return sorted(set.headSet(to)); } }
        public SortedSet<E> tailSet(E from) { synchronized (lock) { return sorted(set.tailSet(from)); } }

        private SortedSet<E> sorted(SortedSet<E> view) { return new OfSortedSet<E>(view, lock); }
    }

    static class OfNavigableSet<E> extends OfSortedSet<E> implements NavigableSet<E> {
        private final NavigableSet<E> set;

        OfNavigableSet(NavigableSet<E> set, Object lock) {
            super(set, lock);
            this.set = set;
        }

        public Iterator<E> descendingIterator() { return set.descendingIterator(); }
        public E lower(E sought) { synchronized (lock) { return set.lower(sought); } }
        public E floor(E sought) { synchronized (lock) { return set.floor(sought); } }
        public E ceiling(E sought) { synchronized (lock) { return set.ceiling(sought); } }
        public E higher(E sought) { synchronized (lock) { return set.higher(sought); } }
        public E pollFirst() { synchronized (lock) { return set.pollFirst(); } }
        public E pollLast() { synchronized (lock) { return set.pollLast(); } }
        public NavigableSet<E> descendingSet() { synchronized (lock) { return navigable(set.descendingSet()); } }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            synchronized (lock) { return navigable(set.headSet(to, inclusive)); }
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            synchronized (lock) { return navigable(set.tailSet(from, inclusive)); }
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            synchronized (lock) { return navigable(set.subSet(from, fromInclusive, to, toInclusive)); }
        }

        private NavigableSet<E> navigable(NavigableSet<E> view) { return new OfNavigableSet<E>(view, lock); }
    }

    private SynchronizedViews() {}

    static <E> List<E> list(List<E> list, Object lock) {
        return list instanceof RandomAccess ? new OfIndexedList<E>(list, lock) : new OfList<E>(list, lock);
    }
}
