package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Despite the name, a TreeMap under a monitor. Iterators look up each key's successor, so changes never upset them. */
public class ConcurrentSkipListMap<K, V> extends AbstractMap<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    private final NavigableMap<K, V> tree;
    /** The monitor that a map and its views share. Counting the changes wakes a block that read the map and retried. */
    private final AtomicInteger changes;

    public ConcurrentSkipListMap() { this(new TreeMap<>(), new AtomicInteger()); }
    public ConcurrentSkipListMap(Comparator<? super K> order) { this(new TreeMap<>(order), new AtomicInteger()); }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> initial) {
        this();
        putAll(initial);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> initial) {
        this(initial.comparator());
        putAll(initial);
    }

    private ConcurrentSkipListMap(NavigableMap<K, V> tree, AtomicInteger changes) {
        this.tree = tree;
        this.changes = changes;
    }

    private <R> R read(Supplier<R> operation) {
        synchronized (changes) {
            changes.get();
            return operation.get();
        }
    }

    private <R> R write(Supplier<R> operation) {
        synchronized (changes) {
            changes.incrementAndGet();
            return operation.get();
        }
    }

    private static <T> T present(T keyOrValue) { return Objects.requireNonNull(keyOrValue); }

    public int size() { return read(tree::size); }
    public boolean isEmpty() { return read(tree::isEmpty); }
    public V get(Object key) { return read(() -> tree.get(present(key))); }
    public boolean containsKey(Object key) { return get(key) != null; }
    public boolean containsValue(Object value) { return values().contains(present(value)); }
    public V put(K key, V value) { return write(() -> tree.put(present(key), present(value))); }
    public V putIfAbsent(K key, V value) { return write(() -> tree.putIfAbsent(present(key), present(value))); }
    public V remove(Object key) { return write(() -> tree.remove(present(key))); }
    public boolean remove(Object key, Object value) { return write(() -> tree.remove(present(key), value)); }
    public V replace(K key, V value) { return write(() -> tree.replace(present(key), present(value))); }

    public boolean replace(K key, V expected, V value) {
        return write(() -> tree.replace(present(key), present(expected), present(value)));
    }

    public void clear() {
        write(() -> {
            tree.clear();
            return null;
        });
    }

    public ConcurrentSkipListMap<K, V> clone() { return new ConcurrentSkipListMap<>(this); }
    public Comparator<? super K> comparator() { return tree.comparator(); }
    public K firstKey() { return read(tree::firstKey); }
    public K lastKey() { return read(tree::lastKey); }
    public K lowerKey(K key) { return read(() -> tree.lowerKey(present(key))); }
    public K floorKey(K key) { return read(() -> tree.floorKey(present(key))); }
    public K ceilingKey(K key) { return read(() -> tree.ceilingKey(present(key))); }
    public K higherKey(K key) { return read(() -> tree.higherKey(present(key))); }
    public Map.Entry<K, V> firstEntry() { return read(tree::firstEntry); }
    public Map.Entry<K, V> lastEntry() { return read(tree::lastEntry); }
    public Map.Entry<K, V> lowerEntry(K key) { return read(() -> tree.lowerEntry(present(key))); }
    public Map.Entry<K, V> floorEntry(K key) { return read(() -> tree.floorEntry(present(key))); }
    public Map.Entry<K, V> ceilingEntry(K key) { return read(() -> tree.ceilingEntry(present(key))); }
    public Map.Entry<K, V> higherEntry(K key) { return read(() -> tree.higherEntry(present(key))); }
    public Map.Entry<K, V> pollFirstEntry() { return write(tree::pollFirstEntry); }
    public Map.Entry<K, V> pollLastEntry() { return write(tree::pollLastEntry); }

    // Views

    private ConcurrentNavigableMap<K, V> view(Supplier<NavigableMap<K, V>> part) {
        return new ConcurrentSkipListMap<>(read(part), changes);
    }

    public ConcurrentNavigableMap<K, V> descendingMap() { return view(tree::descendingMap); }
    public ConcurrentNavigableMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }
    public ConcurrentNavigableMap<K, V> headMap(K to) { return headMap(to, false); }
    public ConcurrentNavigableMap<K, V> tailMap(K from) { return tailMap(from, true); }

    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return view(() -> tree.headMap(present(to), inclusive));
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return view(() -> tree.tailMap(present(from), inclusive));
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, boolean includesFrom, K to, boolean includesTo) {
        return view(() -> tree.subMap(present(from), includesFrom, present(to), includesTo));
    }

    public NavigableSet<K> keySet() { return new SortedKeys<>(this, null); }
    public NavigableSet<K> navigableKeySet() { return keySet(); }
    public NavigableSet<K> descendingKeySet() { return descendingMap().keySet(); }
    public Collection<V> values() { return views().values(); }
    public Set<Map.Entry<K, V>> entrySet() { return views().entries(); }

    ConcurrentViews<K, V> views() {
        return new ConcurrentViews<>(this, () -> new Supplier<Map.Entry<K, V>>() {
            private Map.Entry<K, V> last;

            public Map.Entry<K, V> get() { return last = last == null ? firstEntry() : higherEntry(last.getKey()); }
        });
    }
}
