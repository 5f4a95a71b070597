package tamp.internal;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;

/** Makes one transaction of each operation that AbstractCollection builds from several steps. */
public abstract class AtomicCollection<E> extends AbstractCollection<E> {
    protected AtomicCollection() {}

    public atomic boolean contains(Object element) { return super.contains(element); }
    public atomic boolean containsAll(Collection<?> others) { return super.containsAll(others); }
    public atomic boolean addAll(Collection<? extends E> others) { return super.addAll(others); }
    public atomic boolean remove(Object element) { return super.remove(element); }
    public atomic boolean removeAll(Collection<?> others) { return super.removeAll(others); }
    public atomic boolean removeIf(Predicate<? super E> test) { return super.removeIf(test); }
    public atomic boolean retainAll(Collection<?> others) { return super.retainAll(others); }
    public atomic void clear() { super.clear(); }
    public atomic Object[] toArray() { return super.toArray(); }
    public atomic <T> T[] toArray(T[] array) { return super.toArray(array); }
    public atomic String toString() { return super.toString(); }

    /** Over a copy, since the size could change between being asked for and being relied on. */
    public Spliterator<E> spliterator() { return Spliterators.spliterator(toArray(), Spliterator.ORDERED); }
}
