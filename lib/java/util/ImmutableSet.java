package java.util;

import java.io.Serializable;

/** What Set.of makes. It iterates in the order given, where the JDK's order changes from run to run. */
final class ImmutableSet<E> extends ReadOnlySet<E> implements Serializable {
    private final List<E> ordered;
    private final HashSet<Object> members = new HashSet<Object>();

    /** Keeps the array. */
    ImmutableSet(Object... elements) {
        ordered = ImmutableList.of(elements);
        for (Object element : elements) {
            if (!members.add(element)) throw new IllegalArgumentException("duplicate element: " + element);
        }
    }

    public int size() { return ordered.size(); }
    public boolean contains(Object object) { return members.contains(Objects.requireNonNull(object)); }
    public Iterator<E> iterator() { return ordered.iterator(); }
}
