package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;

public class ConcurrentSkipListSet<E> extends SortedKeys<E, Boolean> implements Cloneable, Serializable {
    public ConcurrentSkipListSet() { super(new ConcurrentSkipListMap<>(), true); }
    public ConcurrentSkipListSet(Comparator<? super E> order) { super(new ConcurrentSkipListMap<>(order), true); }

    public ConcurrentSkipListSet(Collection<? extends E> initial) {
        this();
        addAll(initial);
    }

    public ConcurrentSkipListSet(SortedSet<E> initial) {
        this(initial.comparator());
        addAll(initial);
    }

    public ConcurrentSkipListSet<E> clone() { return new ConcurrentSkipListSet<>(this); }
}
