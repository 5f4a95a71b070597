package java.util;

public interface Set<E> extends Collection<E> {
    default Spliterator<E> spliterator() { return Spliterators.spliterator(this, Spliterator.DISTINCT); }

    static <E> Set<E> of() { return new ImmutableSet<E>(); }
    static <E> Set<E> of(E only) { return new ImmutableSet<E>(new Object[] {only}); }

    @SafeVarargs
    static <E> Set<E> of(E... elements) { return new ImmutableSet<E>(ObjectArrays.resize(elements, elements.length)); }

    static <E> Set<E> copyOf(Collection<? extends E> source) {
        if (source instanceof ImmutableSet) return (Set<E>) source;
        return new ImmutableSet<E>(new LinkedHashSet<E>(source).toArray());
    }
}
