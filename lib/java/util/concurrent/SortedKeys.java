package java.util.concurrent;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;

/** The keys of a ConcurrentSkipListMap. Keys can be added only if there is a value to map them to. */
class SortedKeys<E, V> extends AbstractSet<E> implements NavigableSet<E> {
    private final ConcurrentSkipListMap<E, V> map;
    private final V value;

    SortedKeys(ConcurrentSkipListMap<E, V> map, V value) {
        this.map = map;
        this.value = value;
    }

    private NavigableSet<E> keysOf(Map<E, V> view) {
        return new SortedKeys<>((ConcurrentSkipListMap<E, V>) view, value);
    }

    private E keyOf(Map.Entry<E, V> entry) { return entry == null ? null : entry.getKey(); }

    public boolean add(E element) {
        if (value == null) throw new UnsupportedOperationException();
        return map.putIfAbsent(element, value) == null;
    }

    public int size() { return map.size(); }
    public boolean isEmpty() { return map.isEmpty(); }
    public boolean contains(Object element) { return map.containsKey(element); }
    public boolean remove(Object element) { return map.remove(element) != null; }
    public void clear() { map.clear(); }
    public Comparator<? super E> comparator() { return map.comparator(); }
    public E first() { return map.firstKey(); }
    public E last() { return map.lastKey(); }
    public E lower(E element) { return map.lowerKey(element); }
    public E floor(E element) { return map.floorKey(element); }
    public E ceiling(E element) { return map.ceilingKey(element); }
    public E higher(E element) { return map.higherKey(element); }
    public E pollFirst() { return keyOf(map.pollFirstEntry()); }
    public E pollLast() { return keyOf(map.pollLastEntry()); }
    public Iterator<E> iterator() { return map.views().iterator(Map.Entry::getKey); }
    public Iterator<E> descendingIterator() { return descendingSet().iterator(); }
    public NavigableSet<E> descendingSet() { return keysOf(map.descendingMap()); }
    public NavigableSet<E> headSet(E to) { return headSet(to, false); }
    public NavigableSet<E> tailSet(E from) { return tailSet(from, true); }
    public NavigableSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }
    public NavigableSet<E> headSet(E to, boolean inclusive) { return keysOf(map.headMap(to, inclusive)); }
    public NavigableSet<E> tailSet(E from, boolean inclusive) { return keysOf(map.tailMap(from, inclusive)); }

    public NavigableSet<E> subSet(E from, boolean includesFrom, E to, boolean includesTo) {
        return keysOf(map.subMap(from, includesFrom, to, includesTo));
    }
}
