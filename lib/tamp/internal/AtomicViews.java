package tamp.internal;

import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The keys, values and entries of an AtomicMap. */
final class AtomicViews {
    private AtomicViews() {}

    static class Keys<K> extends AtomicSet<K> {
        private final AtomicMap<K, ?> map;

        Keys(AtomicMap<K, ?> map) { this.map = map; }

        public int size() { return map.size(); }
        public boolean isEmpty() { return map.isEmpty(); }
        public void clear() { map.clear(); }
        public boolean contains(Object key) { return map.containsKey(key); }
        public Iterator<K> iterator() { return iterate(map, entry -> entry.getKey()); }

        public atomic boolean remove(Object key) {
            if (!map.containsKey(key)) return false;
            map.remove(key);
            return true;
        }
    }

    static final class Values<K, V> extends AtomicCollection<V> {
        private final AtomicMap<K, V> map;

        Values(AtomicMap<K, V> map) { this.map = map; }

        public int size() { return map.size(); }
        public boolean isEmpty() { return map.isEmpty(); }
        public void clear() { map.clear(); }
        public Iterator<V> iterator() { return iterate(map, entry -> entry.getValue()); }
    }

    static final class Entries<K, V> extends AtomicSet<Map.Entry<K, V>> {
        private final AtomicMap<K, V> map;

        Entries(AtomicMap<K, V> map) { this.map = map; }

        public int size() { return map.size(); }
        public boolean isEmpty() { return map.isEmpty(); }
        public void clear() { map.clear(); }
        public Iterator<Map.Entry<K, V>> iterator() { return iterate(map, this::writingThrough); }

        public atomic boolean contains(Object object) {
            return object instanceof Map.Entry<?, ?> entry && map.containsKey(entry.getKey())
                    && Objects.equals(map.get(entry.getKey()), entry.getValue());
        }

        public boolean remove(Object object) {
            return object instanceof Map.Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
        }

        private Map.Entry<K, V> writingThrough(Map.Entry<K, V> copy) {
            return new AbstractMap.SimpleEntry<K, V>(copy) {
                public V setValue(V value) {
                    map.replace(getKey(), value);
                    return super.setValue(value);
                }
            };
        }
    }

    private static <K, V, T> Iterator<T> iterate(AtomicMap<K, V> map, Function<Map.Entry<K, V>, T> part) {
        Iterator<Map.Entry<K, V>> mappings = map.mappings();
        return new Iterator<T>() {
            private Map.Entry<K, V> last;

            public boolean hasNext() { return mappings.hasNext(); }
            public T next() { return part.apply(last = mappings.next()); }

            public void remove() {
                if (last == null) throw new IllegalStateException();
                map.remove(last.getKey());
                last = null;
            }
        };
    }
}
