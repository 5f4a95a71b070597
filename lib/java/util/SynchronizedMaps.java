package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import tamp.internal.NestsViews;

/** Maps that hold a monitor for each call: the given one, or else their own. Their views share it. */
@NestsViews
final class SynchronizedMaps {
    static class OfMap<K, V> implements Map<K, V>, Serializable {
        final Map<K, V> inner;
        final Object lock;

        OfMap(Map<K, V> inner, Object lock) {
            this.inner = Objects.requireNonNull(inner);
            this.lock = lock == null ? this : lock;
        }

        public Set<K> keySet() { return new SynchronizedViews.OfSet<K>(inner.keySet(), lock); }
        public Collection<V> values() { return new SynchronizedViews.OfCollection<V>(inner.values(), lock); }
        public Set<Map.Entry<K, V>> entrySet() { return new SynchronizedViews.OfSet<>(inner.entrySet(), lock); }
        public boolean equals(Object other) { synchronized (lock) { return other == this || inner.equals(other); } }
        public int hashCode() { synchronized (lock) { return inner.hashCode(); } }
        public String toString() { synchronized (lock) { return inner.toString(); } }
        public int size() { synchronized (lock) { return inner.size(); } }
        public boolean isEmpty() { synchronized (lock) { return inner.isEmpty(); } }
        public boolean containsKey(Object key) { synchronized (lock) { return inner.containsKey(key); } }
        public boolean containsValue(Object value) { synchronized (lock) { return inner.containsValue(value); } }
        public V get(Object key) { synchronized (lock) { return inner.get(key); } }
        public void forEach(BiConsumer<? super K, ? super V> action) { synchronized (lock) { inner.forEach(action); } }
        public V put(K key, V value) { synchronized (lock) { return inner.put(key, value); } }
        public V putIfAbsent(K key, V value) { synchronized (lock) { return inner.putIfAbsent(key, value); } }
        public V remove(Object key) { synchronized (lock) { return inner.remove(key); } }
        public boolean remove(Object key, Object value) { synchronized (lock) { return inner.remove(key, value); } }
        public V replace(K key, V value) { synchronized (lock) { return inner.replace(key, value); } }
        public void clear() { synchronized (lock) { inner.clear(); } }
        public void putAll(Map<? extends K, ? extends V> source) { synchronized (lock) { inner.putAll(source); } }

        public V getOrDefault(Object key, V fallback) {
            synchronized (lock) { return inner.getOrDefault(key, fallback); }
        }

        public boolean replace(K key, V expected, V value) {
            synchronized (lock) { return inner.replace(key, expected, value); }
        }

        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
            synchronized (lock) { inner.replaceAll(function); }
        }

        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            synchronized (lock) { return inner.computeIfAbsent(key, function); }
        }

        public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            synchronized (lock) { return inner.computeIfPresent(key, function); }
        }

        public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            synchronized (lock) { return inner.compute(key, function); }
        }

        public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
            synchronized (lock) { return inner.merge(key, value, function); }
        }
    }

    static class OfSortedMap<K, V> extends OfMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> map;

        OfSortedMap(SortedMap<K, V> map, Object lock) {
            super(map, lock);
            this.map = map;
        }

        public Comparator<? super K> comparator() { synchronized (lock) { return map.comparator(); } }
        public K firstKey() { synchronized (lock) { return map.firstKey(); } }
        public K lastKey() { synchronized (lock) { return map.lastKey(); } }
        public SortedMap<K, V> subMap(K from, K to) { synchronized (lock) { return sorted(map.subMap(from, to)); } }
        public SortedMap<K, V> headMap(K to) { synchronized (lock) { return sorted(map.headMap(to)); } }
        public SortedMap<K, V> tailMap(K from) { synchronized (lock) { return sorted(map.tailMap(from)); } }

        private SortedMap<K, V> sorted(SortedMap<K, V> view) { return new OfSortedMap<K, V>(view, lock); }
    }

    static class OfNavigableMap<K, V> extends OfSortedMap<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> map;

        OfNavigableMap(NavigableMap<K, V> map, Object lock) {
            super(map, lock);
            this.map = map;
        }

        public NavigableSet<K> descendingKeySet() { return navigableKeySet().descendingSet(); }
        public K lowerKey(K key) { synchronized (lock) { return map.lowerKey(key); } }
        public K floorKey(K key) { synchronized (lock) { return map.floorKey(key); } }
        public K ceilingKey(K key) { synchronized (lock) { return map.ceilingKey(key); } }
        public K higherKey(K key) { synchronized (lock) { return map.higherKey(key); } }
        public Map.Entry<K, V> lowerEntry(K key) { synchronized (lock) { return map.lowerEntry(key); } }
        public Map.Entry<K, V> floorEntry(K key) { synchronized (lock) { return map.floorEntry(key); } }
        public Map.Entry<K, V> ceilingEntry(K key) { synchronized (lock) { return map.ceilingEntry(key); } }
        public Map.Entry<K, V> higherEntry(K key) { synchronized (lock) { return map.higherEntry(key); } }
        public Map.Entry<K, V> firstEntry() { synchronized (lock) { return map.firstEntry(); } }
        public Map.Entry<K, V> lastEntry() { synchronized (lock) { return map.lastEntry(); } }
        public Map.Entry<K, V> pollFirstEntry() { synchronized (lock) { return map.pollFirstEntry(); } }
        public Map.Entry<K, V> pollLastEntry() { synchronized (lock) { return map.pollLastEntry(); } }
        public NavigableMap<K, V> descendingMap() { synchronized (lock) { return navigable(map.descendingMap()); } }

        public NavigableSet<K> navigableKeySet() {
            return new SynchronizedViews.OfNavigableSet<K>(map.navigableKeySet(), lock);
        }

        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            synchronized (lock) { return navigable(map.headMap(to, inclusive)); }
        }

        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            synchronized (lock) { return navigable(map.tailMap(from, inclusive)); }
        }

        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            synchronized (lock) { return navigable(map.subMap(from, fromInclusive, to, toInclusive)); }
        }

        private NavigableMap<K, V> navigable(NavigableMap<K, V> view) { return new OfNavigableMap<K, V>(view, lock); }
    }

    private SynchronizedMaps() {}
}
