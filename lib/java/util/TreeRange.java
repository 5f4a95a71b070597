package java.util;

import java.io.Serializable;

/** A view of part of a TreeMap, in either direction. "Low" and "high" are meant in the tree's own order. */
final class TreeRange<K, V> extends TreeNavigation<K, V> implements Serializable {
    static final class Bound {
        final Object key;
        final boolean inclusive;

        Bound(Object key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }

    // Null where the range is open.
    private final Bound lowBound;
    private final Bound highBound;
    private final boolean ascending;

    TreeRange(RedBlackTree<K, V> tree, Bound lowBound, Bound highBound, boolean ascending) {
        super(tree);
        this.lowBound = lowBound;
        this.highBound = highBound;
        this.ascending = ascending;
    }

    public boolean isEmpty() { return endNode(false) == null; }
    public Comparator<? super K> comparator() { return ascending ? tree.order : Orders.reverse(tree.order); }
    public NavigableMap<K, V> descendingMap() { return new TreeRange<K, V>(tree, lowBound, highBound, !ascending); }
    public NavigableMap<K, V> headMap(K to, boolean inclusive) { return narrow(null, inner(to, inclusive, "toKey")); }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return narrow(inner(from, inclusive, "fromKey"), null);
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        TreeRange<K, V> range = narrow(inner(from, fromInclusive, "fromKey"), inner(to, toInclusive, "toKey"));
        if (tree.compare(range.lowBound.key, range.highBound.key) <= 0) return range;
        throw new IllegalArgumentException("fromKey > toKey");
    }

    public int size() {
        if (lowBound == null && highBound == null) return tree.size;
        int count = 0;
        for (Iterator<?> cursor = entryCursor(); cursor.hasNext(); cursor.next()) count++;
        return count;
    }

    public void clear() {
        for (Iterator<?> cursor = entryCursor(); cursor.hasNext(); cursor.remove()) cursor.next();
    }

    public V put(K key, V value) {
        if (!covers(key, false)) throw new IllegalArgumentException("key out of range");
        RedBlackTree.Node<K, V> node = tree.insert(key, value);
        return node == null ? null : node.setValue(value);
    }

    RedBlackTree.Node<K, V> nodeFor(Object key) { return covers(key, false) ? tree.find(key) : null; }
    Iterator<Map.Entry<K, V>> entryCursor() { return new Cursor<K, V>(tree, endNode(false), endNode(true), ascending); }

    RedBlackTree.Node<K, V> endNode(boolean last) {
        boolean high = last == ascending;
        Bound bound = high ? highBound : lowBound;
        return unlessBeyond(bound == null ? tree.end(high) : tree.nearest(bound.key, !high, bound.inclusive), !high);
    }

    RedBlackTree.Node<K, V> nearestNode(K key, boolean after, boolean inclusive) {
        boolean high = after == ascending;
        return isBeyond(key, !high, false) ? endNode(!after) : unlessBeyond(tree.nearest(key, high, inclusive), high);
    }

    private RedBlackTree.Node<K, V> unlessBeyond(RedBlackTree.Node<K, V> node, boolean high) {
        return node == null || isBeyond(node.key, high, false) ? null : node;
    }

    /** With `closed`, the bound's own key counts as inside even if the range excludes it. */
    private boolean isBeyond(Object key, boolean high, boolean closed) {
        Bound bound = high ? highBound : lowBound;
        if (bound == null) return false;
        int sign = tree.compare(key, bound.key);
        return sign == 0 ? !bound.inclusive && !closed : (sign > 0) == high;
    }

    private boolean covers(Object key, boolean closed) {
        return !isBeyond(key, false, closed) && !isBeyond(key, true, closed);
    }

    private Bound inner(K key, boolean inclusive, String name) {
        // Refuses a key that cannot be compared, even when there is no bound to compare it with.
        tree.compare(key, key);
        if (!covers(key, !inclusive)) throw new IllegalArgumentException(name + " out of range");
        return new Bound(key, inclusive);
    }

    /** A null bound stays as it is. */
    private TreeRange<K, V> narrow(Bound from, Bound to) {
        Bound low = ascending ? from : to;
        Bound high = ascending ? to : from;
        return new TreeRange<K, V>(tree, low != null ? low : lowBound, high != null ? high : highBound, ascending);
    }
}
