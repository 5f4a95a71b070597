package tamp.internal;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import tamp.TSortedMap;

/** The keys of a TSortedMap. */
public final class AtomicSortedKeys<K> extends AtomicViews.Keys<K> implements NavigableSet<K> {
    private final TSortedMap<K, ?> map;

    public AtomicSortedKeys(TSortedMap<K, ?> map) {
        super(map);
        this.map = map;
    }

    public Comparator<? super K> comparator() { return map.comparator(); }
    public K first() { return map.firstKey(); }
    public K last() { return map.lastKey(); }
    public K lower(K key) { return map.lowerKey(key); }
    public K floor(K key) { return map.floorKey(key); }
    public K ceiling(K key) { return map.ceilingKey(key); }
    public K higher(K key) { return map.higherKey(key); }
    public K pollFirst() { return keyOf(map.pollFirstEntry()); }
    public K pollLast() { return keyOf(map.pollLastEntry()); }
    public Iterator<K> descendingIterator() { return descendingSet().iterator(); }
    public NavigableSet<K> descendingSet() { return map.descendingKeySet(); }
    public NavigableSet<K> headSet(K to) { return headSet(to, false); }
    public NavigableSet<K> tailSet(K from) { return tailSet(from, true); }
    public NavigableSet<K> subSet(K from, K to) { return subSet(from, true, to, false); }
    public NavigableSet<K> headSet(K to, boolean inclusive) { return map.headMap(to, inclusive).keySet(); }
    public NavigableSet<K> tailSet(K from, boolean inclusive) { return map.tailMap(from, inclusive).keySet(); }

    public NavigableSet<K> subSet(K from, boolean includesFrom, K to, boolean includesTo) {
        return map.subMap(from, includesFrom, to, includesTo).keySet();
    }

    private K keyOf(Map.Entry<K, ?> entry) { return entry == null ? null : entry.getKey(); }
}
