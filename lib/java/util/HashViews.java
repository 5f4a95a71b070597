package java.util;

import tamp.internal.NestsViews;

/** The views of a HashMap or LinkedHashMap, which work on its nodes directly. */
@NestsViews
final class HashViews {
    static final class Keys<K, V> extends AbstractSet<K> {
        private final HashMap<K, V> map;

        Keys(HashMap<K, V> map) { this.map = map; }

        public int size() { return map.size; }
        public void clear() { map.clear(); }
        public boolean contains(Object key) { return map.containsKey(key); }
        public boolean remove(Object key) { return discard(map, map.findNode(key)); }
        public Iterator<K> iterator() { return new KeyCursor<K, V>(map); }
        public Spliterator<K> spliterator() { return split(map, this, Spliterator.DISTINCT); }
    }

    static final class Values<K, V> extends AbstractCollection<V> {
        private final HashMap<K, V> map;

        Values(HashMap<K, V> map) { this.map = map; }

        public int size() { return map.size; }
        public void clear() { map.clear(); }
        public Spliterator<V> spliterator() { return split(map, this, 0); }

        public Iterator<V> iterator() {
            return new Cursor<K, V, V>(map) {
                public V next() { return advance().value; }
            };
        }
    }

    static final class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final HashMap<K, V> map;

        Entries(HashMap<K, V> map) { this.map = map; }

        public int size() { return map.size; }
        public void clear() { map.clear(); }
        public boolean contains(Object entry) { return nodeEqualTo(entry) != null; }
        public boolean remove(Object entry) { return discard(map, nodeEqualTo(entry)); }
        public Spliterator<Map.Entry<K, V>> spliterator() { return split(map, this, Spliterator.DISTINCT); }

        public Iterator<Map.Entry<K, V>> iterator() {
            return new Cursor<K, V, Map.Entry<K, V>>(map) {
                public Map.Entry<K, V> next() { return advance(); }
            };
        }

        private HashMap.Node<K, V> nodeEqualTo(Object object) {
            if (!(object instanceof Map.Entry<?, ?> entry)) return null;
            HashMap.Node<K, V> node = map.findNode(entry.getKey());
            return node != null && Objects.equals(node.value, entry.getValue()) ? node : null;
        }
    }

    abstract static class Cursor<K, V, T> implements Iterator<T> {
        private final HashMap<K, V> map;
        private HashMap.Node<K, V> upcoming;
        private HashMap.Node<K, V> last;
        private int expectedModCount;

        Cursor(HashMap<K, V> map) {
            this.map = map;
            upcoming = map.firstNode();
            expectedModCount = map.modCount;
        }

        public final boolean hasNext() { return upcoming != null; }

        public final void remove() {
            if (last == null) throw new IllegalStateException();
            map.checkUnchanged(expectedModCount);
            map.removeNode(last);
            last = null;
            expectedModCount = map.modCount;
        }

        final HashMap.Node<K, V> advance() {
            map.checkUnchanged(expectedModCount);
            if (upcoming == null) throw new NoSuchElementException();
            last = upcoming;
            upcoming = map.nodeAfter(last);
            return last;
        }
    }

    static final class KeyCursor<K, V> extends Cursor<K, V, K> {
        KeyCursor(HashMap<K, V> map) { super(map); }

        public K next() { return advance().key; }
    }

    private HashViews() {}

    private static <K, V> boolean discard(HashMap<K, V> map, HashMap.Node<K, V> node) {
        if (node != null) map.removeNode(node);
        return node != null;
    }

    private static <T> Spliterator<T> split(HashMap<?, ?> map, Collection<T> view, int traits) {
        return Spliterators.spliterator(view, map instanceof LinkedHashMap ? traits | Spliterator.ORDERED : traits);
    }
}
