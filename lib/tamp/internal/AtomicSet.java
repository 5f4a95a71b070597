package tamp.internal;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;

/** What AbstractSet adds to AbstractCollection, each as one transaction. */
public abstract class AtomicSet<E> extends AtomicCollection<E> implements Set<E> {
    protected AtomicSet() {}

    /** Goes by the argument, so that it touches no other elements. */
    public atomic boolean removeAll(Collection<?> others) {
        boolean changed = false;
        for (Object other : others.toArray()) changed |= remove(other);
        return changed;
    }

    public atomic boolean equals(Object other) {
        try {
            return other == this || other instanceof Set<?> set && set.size() == size() && containsAll(set);
        } catch (ClassCastException | NullPointerException cannotBeMember) {
            return false;
        }
    }

    public atomic int hashCode() {
        int hash = 0;
        for (E element : this) hash += Objects.hashCode(element);
        return hash;
    }
}
