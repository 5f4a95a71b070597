package tamp;

import java.util.Collection;
import java.util.Iterator;
import tamp.internal.AtomicSet;

/** A hash set on which transactions with different elements seldom conflict: the keys of a TMap. */
public class TSet<E> extends AtomicSet<E> {
    private final TMap<E, Boolean> map;

    public TSet() { this(0); }
    public TSet(int capacity) { map = new TMap<>(capacity); }

    public TSet(Collection<? extends E> initial) {
        this(initial.size());
        addAll(initial);
    }

    public int size() { return map.size(); }
    public boolean isEmpty() { return map.isEmpty(); }
    public boolean contains(Object element) { return map.containsKey(element); }
    public boolean add(E element) { return map.putIfAbsent(element, true) == null; }
    public boolean remove(Object element) { return map.remove(element) != null; }
    public void clear() { map.clear(); }
    public Iterator<E> iterator() { return map.keySet().iterator(); }
}
