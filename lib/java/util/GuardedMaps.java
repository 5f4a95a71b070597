package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The unmodifiable and the checked maps, which forward whatever their guards allow. */
final class GuardedMaps {
    static class OfMap<K, V> implements Map<K, V>, Serializable {
        final Map<K, V> inner;
        final Guard keys;
        final Guard values;

        OfMap(Map<K, V> inner, Guard keys, Guard values) {
            this.inner = Objects.requireNonNull(inner);
            this.keys = keys;
            this.values = values;
        }

        public Set<K> keySet() { return new GuardedViews.OfSet<K>(inner.keySet(), keys); }
        public Collection<V> values() { return new GuardedViews.OfCollection<V>(inner.values(), values); }
        public Set<Map.Entry<K, V>> entrySet() { return new GuardedViews.OfSet<>(guardedEntries(), values); }
        public boolean equals(Object other) { return other == this || inner.equals(other); }
        public int hashCode() { return inner.hashCode(); }
        public String toString() { return inner.toString(); }
        public int size() { return inner.size(); }
        public boolean isEmpty() { return inner.isEmpty(); }
        public boolean containsKey(Object key) { return inner.containsKey(key); }
        public boolean containsValue(Object value) { return inner.containsValue(value); }
        public V get(Object key) { return inner.get(key); }
        public V getOrDefault(Object key, V fallback) { return inner.getOrDefault(key, fallback); }
        public void forEach(BiConsumer<? super K, ? super V> action) { inner.forEach(action); }
        public V put(K key, V value) { return values.open(inner).put(key(key), value(value)); }
        public V putIfAbsent(K key, V value) { return values.open(inner).putIfAbsent(key(key), value(value)); }
        public V remove(Object key) { return values.open(inner).remove(key); }
        public boolean remove(Object key, Object value) { return values.open(inner).remove(key, value); }
        public V replace(K key, V value) { return values.open(inner).replace(key(key), value(value)); }
        public void clear() { values.open(inner).clear(); }
        public void putAll(Map<? extends K, ? extends V> source) { values.open(inner).putAll(admitAll(source)); }

        public boolean replace(K key, V expected, V value) {
            return values.open(inner).replace(key(key), expected, value(value));
        }

        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
            values.open(inner).replaceAll((a, b) -> value(function.apply(a, b)));
        }

        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            return values.open(inner).computeIfAbsent(key(key), k -> value(function.apply(k)));
        }

        public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return values.open(inner).computeIfPresent(key, (a, b) -> value(function.apply(a, b)));
        }

        public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            return values.open(inner).compute(key(key), (a, b) -> value(function.apply(a, b)));
        }

        public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
            return values.open(inner).merge(key(key), value(value), (a, b) -> value(function.apply(a, b)));
        }

        private K key(K key) { return keys.admit(key, "key", "map"); }
        private V value(V value) { return values.admit(value, "value", "map"); }

        private Map<K, V> admitAll(Map<? extends K, ? extends V> source) {
            Map<K, V> copy = new LinkedHashMap<K, V>();
            source.forEach((key, value) -> copy.put(key(key), value(value)));
            return copy;
        }

        private Set<Map.Entry<K, V>> guardedEntries() {
            return new MapViews.Entries<K, V>(this) {
                public Iterator<Map.Entry<K, V>> iterator() { return guard(inner.entrySet().iterator()); }
            };
        }

        private Iterator<Map.Entry<K, V>> guard(Iterator<Map.Entry<K, V>> cursor) {
            return new Iterator<Map.Entry<K, V>>() {
                public boolean hasNext() { return cursor.hasNext(); }
                public Map.Entry<K, V> next() { return guard(cursor.next()); }
                public void remove() { cursor.remove(); }
            };
        }

        private Map.Entry<K, V> guard(Map.Entry<K, V> entry) {
            return new AbstractEntry<K, V>() {
                public K getKey() { return entry.getKey(); }
                public V getValue() { return entry.getValue(); }
                public V setValue(V value) { return entry.setValue(value(value)); }
            };
        }
    }

    static class OfSortedMap<K, V> extends OfMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> map;

        OfSortedMap(SortedMap<K, V> map, Guard keys, Guard values) {
            super(map, keys, values);
            this.map = map;
        }

        public Comparator<? super K> comparator() { return map.comparator(); }
        public K firstKey() { return map.firstKey(); }
        public K lastKey() { return map.lastKey(); }
        public SortedMap<K, V> subMap(K from, K to) { return sorted(map.subMap(from, to)); }
        public SortedMap<K, V> headMap(K to) { return sorted(map.headMap(to)); }
        public SortedMap<K, V> tailMap(K from) { return sorted(map.tailMap(from)); }

        private SortedMap<K, V> sorted(SortedMap<K, V> view) { return new OfSortedMap<K, V>(view, keys, values); }
    }

    static class OfNavigableMap<K, V> extends OfSortedMap<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> map;

        OfNavigableMap(NavigableMap<K, V> map, Guard keys, Guard values) {
            super(map, keys, values);
            this.map = map;
        }

        public NavigableSet<K> descendingKeySet() { return navigableKeySet().descendingSet(); }
        public K lowerKey(K key) { return map.lowerKey(key); }
        public K floorKey(K key) { return map.floorKey(key); }
        public K ceilingKey(K key) { return map.ceilingKey(key); }
        public K higherKey(K key) { return map.higherKey(key); }
        public Map.Entry<K, V> lowerEntry(K key) { return map.lowerEntry(key); }
        public Map.Entry<K, V> floorEntry(K key) { return map.floorEntry(key); }
        public Map.Entry<K, V> ceilingEntry(K key) { return map.ceilingEntry(key); }
        public Map.Entry<K, V> higherEntry(K key) { return map.higherEntry(key); }
        public Map.Entry<K, V> firstEntry() { return map.firstEntry(); }
        public Map.Entry<K, V> lastEntry() { return map.lastEntry(); }
        public Map.Entry<K, V> pollFirstEntry() { return values.open(map).pollFirstEntry(); }
        public Map.Entry<K, V> pollLastEntry() { return values.open(map).pollLastEntry(); }
        public NavigableMap<K, V> descendingMap() { return navigable(map.descendingMap()); }
        public NavigableMap<K, V> headMap(K to, boolean inclusive) { return navigable(map.headMap(to, inclusive)); }
        public NavigableMap<K, V> tailMap(K from, boolean inclusive) { return navigable(map.tailMap(from, inclusive)); }

        public NavigableSet<K> navigableKeySet() {
            return new GuardedViews.OfNavigableSet<K>(map.navigableKeySet(), keys);
        }

        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            return navigable(map.subMap(from, fromInclusive, to, toInclusive));
        }

        private NavigableMap<K, V> navigable(NavigableMap<K, V> view) {
            return new OfNavigableMap<K, V>(view, keys, values);
        }
    }

    private GuardedMaps() {}
}
