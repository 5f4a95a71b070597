package java.util;

import tamp.internal.NestsViews;

/** The three views of a map, in terms of its lookups and an iterator over its entries. */
@NestsViews
final class MapViews {
    static class Keys<K, V> extends AbstractSet<K> {
        private final Map<K, V> map;

        Keys(Map<K, V> map) { this.map = map; }

        public int size() { return map.size(); }
        public boolean contains(Object key) { return map.containsKey(key); }
        public void clear() { map.clear(); }
        public Iterator<K> iterator() { return new KeyIterator<K, V>(map.entrySet().iterator()); }
    }

    /** For a map that removes by key without going through its views. */
    static final class IndexedKeys<K, V> extends Keys<K, V> {
        IndexedKeys(Map<K, V> map) { super(map); }

        public boolean remove(Object key) {
            if (!contains(key)) return false;
            super.map.remove(key);
            return true;
        }
    }

    static class Values<K, V> extends AbstractCollection<V> {
        private final Map<K, V> map;

        Values(Map<K, V> map) { this.map = map; }

        public int size() { return map.size(); }
        public boolean contains(Object value) { return map.containsValue(value); }
        public void clear() { map.clear(); }
        public Iterator<V> iterator() { return new ValueIterator<K, V>(map.entrySet().iterator()); }
    }

    abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final Map<K, V> map;

        Entries(Map<K, V> map) { this.map = map; }

        public int size() { return map.size(); }
        public boolean isEmpty() { return map.isEmpty(); }
        public void clear() { map.clear(); }

        public boolean contains(Object object) {
            return object instanceof Map.Entry<?, ?> entry && AbstractMap.holds(map, entry);
        }

        public boolean remove(Object object) {
            if (!contains(object)) return false;
            map.remove(((Map.Entry<?, ?>) object).getKey());
            return true;
        }
    }

    static final class KeyIterator<K, V> implements Iterator<K> {
        private final Iterator<Map.Entry<K, V>> entries;

        KeyIterator(Iterator<Map.Entry<K, V>> entries) { this.entries = entries; }

        public boolean hasNext() { return entries.hasNext(); }
        public K next() { return entries.next().getKey(); }
        public void remove() { entries.remove(); }
    }

    static final class ValueIterator<K, V> implements Iterator<V> {
        private final Iterator<Map.Entry<K, V>> entries;

        ValueIterator(Iterator<Map.Entry<K, V>> entries) { this.entries = entries; }

        public boolean hasNext() { return entries.hasNext(); }
        public V next() { return entries.next().getValue(); }
        public void remove() { entries.remove(); }
    }

    private MapViews() {}
}
