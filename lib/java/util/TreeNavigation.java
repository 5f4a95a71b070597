package java.util;

import tamp.internal.NestsViews;

/** What a TreeMap and its ranges share. "Last" and "after" are meant in the order of the view. */
@NestsViews
abstract class TreeNavigation<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    static final class Cursor<K, V> implements Iterator<Map.Entry<K, V>> {
        private final RedBlackTree<K, V> tree;
        private final boolean ascending;
        private final RedBlackTree.Node<K, V> last;
        private RedBlackTree.Node<K, V> upcoming;
        private RedBlackTree.Node<K, V> returned;
        private int expectedModCount;

        /** With no last node, it goes on to the end of the tree. */
        Cursor(RedBlackTree<K, V> tree, RedBlackTree.Node<K, V> first, RedBlackTree.Node<K, V> last, boolean up) {
            this.tree = tree;
            this.last = last;
            upcoming = first;
            ascending = up;
            expectedModCount = tree.modCount;
        }

        public boolean hasNext() { return upcoming != null; }

        public Map.Entry<K, V> next() {
            if (upcoming == null) throw new NoSuchElementException();
            tree.checkUnchanged(expectedModCount);
            returned = upcoming;
            upcoming = returned == last ? null : returned.neighbor(ascending);
            return returned;
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            tree.checkUnchanged(expectedModCount);
            tree.delete(returned);
            returned = null;
            expectedModCount = tree.modCount;
        }
    }

    RedBlackTree<K, V> tree;

    TreeNavigation(RedBlackTree<K, V> tree) { this.tree = tree; }

    abstract RedBlackTree.Node<K, V> nodeFor(Object key);
    abstract RedBlackTree.Node<K, V> endNode(boolean last);
    abstract RedBlackTree.Node<K, V> nearestNode(K key, boolean after, boolean inclusive);
    abstract Iterator<Map.Entry<K, V>> entryCursor();

    public boolean containsKey(Object key) { return nodeFor(key) != null; }
    public V get(Object key) { return valueOr(nodeFor(key), null); }
    public V getOrDefault(Object key, V fallback) { return valueOr(nodeFor(key), fallback); }
    public V remove(Object key) { return valueOr(delete(nodeFor(key)), null); }

    public K firstKey() { return presentKey(endNode(false)); }
    public K lastKey() { return presentKey(endNode(true)); }
    public K lowerKey(K key) { return keyOf(nearestNode(key, false, false)); }
    public K floorKey(K key) { return keyOf(nearestNode(key, false, true)); }
    public K ceilingKey(K key) { return keyOf(nearestNode(key, true, true)); }
    public K higherKey(K key) { return keyOf(nearestNode(key, true, false)); }
    public Map.Entry<K, V> firstEntry() { return snapshot(endNode(false)); }
    public Map.Entry<K, V> lastEntry() { return snapshot(endNode(true)); }
    public Map.Entry<K, V> lowerEntry(K key) { return snapshot(nearestNode(key, false, false)); }
    public Map.Entry<K, V> floorEntry(K key) { return snapshot(nearestNode(key, false, true)); }
    public Map.Entry<K, V> ceilingEntry(K key) { return snapshot(nearestNode(key, true, true)); }
    public Map.Entry<K, V> higherEntry(K key) { return snapshot(nearestNode(key, true, false)); }
    public Map.Entry<K, V> pollFirstEntry() { return snapshot(delete(endNode(false))); }
    public Map.Entry<K, V> pollLastEntry() { return snapshot(delete(endNode(true))); }

    public SortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }
    public SortedMap<K, V> headMap(K to) { return headMap(to, false); }
    public SortedMap<K, V> tailMap(K from) { return tailMap(from, true); }
    public Set<K> keySet() { return navigableKeySet(); }
    public NavigableSet<K> navigableKeySet() { return new TreeSet<K>(this, false); }
    public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }

    public Collection<V> values() {
        return new MapViews.Values<K, V>(this) {
            public Spliterator<V> spliterator() { return Spliterators.spliterator(this, Spliterator.ORDERED); }
        };
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() { return entryCursor(); }

            public Spliterator<Map.Entry<K, V>> spliterator() {
                return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
            }
        };
    }

    final RedBlackTree.Node<K, V> delete(RedBlackTree.Node<K, V> node) {
        if (node != null) tree.delete(node);
        return node;
    }

    final K keyOf(RedBlackTree.Node<K, V> node) { return node == null ? null : node.key; }

    private V valueOr(RedBlackTree.Node<K, V> node, V fallback) { return node == null ? fallback : node.value; }

    private K presentKey(RedBlackTree.Node<K, V> node) {
        if (node == null) throw new NoSuchElementException();
        return node.key;
    }

    private Map.Entry<K, V> snapshot(RedBlackTree.Node<K, V> node) {
        return node == null ? null : new AbstractMap.SimpleImmutableEntry<K, V>(node.key, node.value);
    }
}
