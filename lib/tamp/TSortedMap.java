package tamp;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import tamp.internal.AtomicMap;
import tamp.internal.AtomicSortedKeys;
import tamp.internal.SkipList;
import tamp.internal.SkipList.Node;
import tamp.internal.SkipRange;

/**
 * A sorted map on which transactions seldom conflict unless their keys are neighbours. Each operation is atomic.
 *
 * It is a skip list with no count, so `size` visits every mapping. An iterator looks up each key's successor as it
 * goes: it reads only as far as it is taken, and changes never upset it.
 */
public class TSortedMap<K, V> extends AtomicMap<K, V> implements NavigableMap<K, V> {
    private final SkipRange<K, V> range;
    private final boolean ascends;

    public TSortedMap() { this((Comparator<? super K>) null); }
    public TSortedMap(Comparator<? super K> order) { this(new SkipRange<>(new SkipList<K, V>(order)), true); }

    public TSortedMap(Map<? extends K, ? extends V> initial) {
        this();
        putAll(initial);
    }

    public TSortedMap(SortedMap<K, ? extends V> initial) {
        this(initial.comparator());
        putAll(initial);
    }

    private TSortedMap(SkipRange<K, V> range, boolean ascends) {
        this.range = range;
        this.ascends = ascends;
    }

    public atomic boolean isEmpty() { return range.end(false) == null; }
    public atomic boolean containsKey(Object key) { return range.find((K) key) != null; }
    public atomic V get(Object key) { return valueOf(range.find((K) key)); }
    public atomic V remove(Object key) { return valueOf(unlink(range.find((K) key))); }

    public atomic int size() {
        int count = 0;
        for (Node<K, V> node = range.end(false); node != null; node = range.next(node)) count++;
        return count;
    }

    public atomic V put(K key, V value) {
        if (!range.contains(key)) throw new IllegalArgumentException("key out of range");
        Node<K, V> node = range.list.find(key);
        V old = valueOf(node);
        if (node == null) range.list.insert(key, value);
        else node.value = value;
        return old;
    }

    public atomic void clear() {
        while (unlink(range.end(false)) != null) {}
    }

    // Navigation

    public Comparator<? super K> comparator() {
        return ascends ? range.list.order : Collections.reverseOrder(range.list.order);
    }

    public atomic K firstKey() { return presentKey(range.end(!ascends)); }
    public atomic K lastKey() { return presentKey(range.end(ascends)); }
    public atomic K lowerKey(K key) { return keyOf(range.nearest(key, !ascends, false)); }
    public atomic K floorKey(K key) { return keyOf(range.nearest(key, !ascends, true)); }
    public atomic K ceilingKey(K key) { return keyOf(range.nearest(key, ascends, true)); }
    public atomic K higherKey(K key) { return keyOf(range.nearest(key, ascends, false)); }
    public atomic Map.Entry<K, V> firstEntry() { return copyOf(range.end(!ascends)); }
    public atomic Map.Entry<K, V> lastEntry() { return copyOf(range.end(ascends)); }
    public atomic Map.Entry<K, V> lowerEntry(K key) { return copyOf(range.nearest(key, !ascends, false)); }
    public atomic Map.Entry<K, V> floorEntry(K key) { return copyOf(range.nearest(key, !ascends, true)); }
    public atomic Map.Entry<K, V> ceilingEntry(K key) { return copyOf(range.nearest(key, ascends, true)); }
    public atomic Map.Entry<K, V> higherEntry(K key) { return copyOf(range.nearest(key, ascends, false)); }
    public atomic Map.Entry<K, V> pollFirstEntry() { return copyOf(unlink(range.end(!ascends))); }
    public atomic Map.Entry<K, V> pollLastEntry() { return copyOf(unlink(range.end(ascends))); }

    // Views

    public NavigableSet<K> keySet() { return new AtomicSortedKeys<>(this); }
    public NavigableSet<K> navigableKeySet() { return keySet(); }
    public NavigableSet<K> descendingKeySet() { return descendingMap().keySet(); }
    public TSortedMap<K, V> descendingMap() { return new TSortedMap<>(range, !ascends); }
    public TSortedMap<K, V> headMap(K to) { return headMap(to, false); }
    public TSortedMap<K, V> tailMap(K from) { return tailMap(from, true); }
    public TSortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }
    public TSortedMap<K, V> headMap(K to, boolean inclusive) { return view(range.cut(to, inclusive, ascends)); }
    public TSortedMap<K, V> tailMap(K from, boolean inclusive) { return view(range.cut(from, inclusive, !ascends)); }

    public TSortedMap<K, V> subMap(K from, boolean includesFrom, K to, boolean includesTo) {
        TSortedMap<K, V> tail = tailMap(from, includesFrom);
        if (range.list.compare(from, to) != 0 || includesFrom) return tail.headMap(to, includesTo);
        headMap(to, includesTo); // Checks the bound, which the empty tail cannot.
        return tail.headMap(to, false);
    }

    protected Iterator<Map.Entry<K, V>> mappings() {
        return new Iterator<Map.Entry<K, V>>() {
            private Map.Entry<K, V> upcoming = firstEntry();

            public boolean hasNext() { return upcoming != null; }

            public Map.Entry<K, V> next() {
                if (upcoming == null) throw new NoSuchElementException();
                Map.Entry<K, V> entry = upcoming;
                upcoming = higherEntry(entry.getKey());
                return entry;
            }
        };
    }

    private TSortedMap<K, V> view(SkipRange<K, V> part) { return new TSortedMap<>(part, ascends); }
    private K keyOf(Node<K, V> node) { return node == null ? null : node.key; }
    private V valueOf(Node<K, V> node) { return node == null ? null : node.value; }

    private K presentKey(Node<K, V> node) {
        if (node == null) throw new NoSuchElementException();
        return node.key;
    }

    private Map.Entry<K, V> copyOf(Node<K, V> node) {
        return node == null ? null : new SimpleImmutableEntry<>(node.key, node.value);
    }

    private Node<K, V> unlink(Node<K, V> node) {
        if (node != null) range.list.unlink(node);
        return node;
    }
}
