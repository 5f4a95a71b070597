package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import tamp.internal.NestsViews;
import tamp.internal.Vm;

/** A monitor around a table that refuses nulls and grows through odd sizes, to iterate in the JDK's order. */
@NestsViews
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    private static final class Table<K, V> extends BucketMap<K, V> {
        Table(int capacity, float loadFactor) { super(capacity, loadFactor); }

        int hashOfKey(Object key) { return key.hashCode(); }
        V admitValue(V value) { return Objects.requireNonNull(value); }

        void insertNode(Node node) {
            if (size > threshold()) {
                Object[] old = buckets;
                buckets = new Object[old.length * 2 + 1];
                for (int bucket = old.length - 1; bucket >= 0; bucket--) moveChain((Node) old[bucket]);
            }
            pushNode(node);
        }
    }

    private Map<K, V> map;

    public Hashtable() { this(11, 0.75f); }
    public Hashtable(int capacity) { this(capacity, 0.75f); }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        map = new Table<K, V>(Math.max(capacity, 1), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11), 0.75f);
        putAll(source);
    }

    /** For Properties, which has another order. The flag only keeps this apart from the public constructors. */
    Hashtable(Map<K, V> map, boolean adopted) { this.map = map; }

    public synchronized int size() { return map.size(); }
    public synchronized boolean isEmpty() { return map.isEmpty(); }
    public synchronized boolean containsKey(Object key) { return map.containsKey(key); }
    public synchronized boolean contains(Object value) { return map.containsValue(Objects.requireNonNull(value)); }
    public boolean containsValue(Object value) { return contains(value); }
    public synchronized V get(Object key) { return map.get(key); }
    public synchronized V getOrDefault(Object key, V fallback) { return Map.super.getOrDefault(key, fallback); }
    public synchronized V put(K key, V value) { return map.put(key, value); }
    public synchronized V putIfAbsent(K key, V value) { return map.putIfAbsent(key, Objects.requireNonNull(value)); }
    public synchronized V remove(Object key) { return map.remove(key); }
    public synchronized boolean remove(Object key, Object value) { return map.remove(key, value); }
    public synchronized V replace(K key, V value) { return map.replace(key, Objects.requireNonNull(value)); }
    public synchronized boolean replace(K key, V expected, V value) { return map.replace(key, expected, value); }
    public synchronized void clear() { map.clear(); }
    public synchronized void forEach(BiConsumer<? super K, ? super V> action) { map.forEach(action); }
    public synchronized void replaceAll(BiFunction<? super K, ? super V, ? extends V> f) { map.replaceAll(f); }
    public synchronized boolean equals(Object other) { return AbstractMap.equal(this, other); }
    public synchronized int hashCode() { return AbstractMap.hashOf(this); }
    public synchronized String toString() { return AbstractMap.describe(this); }
    public Set<K> keySet() { return new SynchronizedViews.OfSet<K>(map.keySet(), this); }
    public Collection<V> values() { return new SynchronizedViews.OfCollection<V>(map.values(), this); }
    public Set<Map.Entry<K, V>> entrySet() { return new SynchronizedViews.OfSet<>(map.entrySet(), this); }
    public synchronized Enumeration<K> keys() { return enumerate(new MapViews.KeyIterator<K, V>(tolerantCursor())); }

    public synchronized Enumeration<V> elements() {
        return enumerate(new MapViews.ValueIterator<K, V>(tolerantCursor()));
    }

    public synchronized void putAll(Map<? extends K, ? extends V> source) {
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) put(entry.getKey(), entry.getValue());
    }

    public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return map.computeIfAbsent(key, function);
    }

    public synchronized V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return map.computeIfPresent(key, function);
    }

    public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return map.compute(key, function);
    }

    public synchronized V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return map.merge(key, value, function);
    }

    public synchronized Object clone() {
        Hashtable<K, V> copy = (Hashtable<K, V>) Vm.shallowCopy(this);
        copy.map = copyEntries(map);
        return copy;
    }

    Map<K, V> copyEntries(Map<K, V> entries) { return ((Table<K, V>) entries).copyTable(); }

    /** Enumerations do not fail fast. */
    private Iterator<Map.Entry<K, V>> tolerantCursor() {
        return map instanceof Table<K, V> table ? table.entryCursor(false) : map.entrySet().iterator();
    }

    private static <T> Enumeration<T> enumerate(Iterator<T> cursor) {
        return new Enumeration<T>() {
            public boolean hasMoreElements() { return cursor.hasNext(); }

            public T nextElement() {
                if (!cursor.hasNext()) throw new NoSuchElementException("Hashtable Enumerator");
                return cursor.next();
            }
        };
    }
}
