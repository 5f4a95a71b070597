package tamp.internal;

import java.util.Comparator;
import tamp.Granularity;

/** The links of a TSortedMap, for use inside blocks. A change writes only to its neighbours, and nothing rebalances. */
public final class SkipList<K, V> {
    /** Each level has a quarter of the nodes of the one below. */
    private static final int LEVELS = 14;

    /** A search that passes a node must not conflict with a change of its value. */
    @Granularity(Granularity.Kind.WORD)
    public static final class Node<K, V> {
        public final K key;
        public V value;
        private final Node<K, V>[] links;

        private Node(K key, V value, int height) {
            this.key = key;
            this.value = value;
            links = (Node<K, V>[]) new Node<?, ?>[height];
        }

        public Node<K, V> next() { return links[0]; }
    }

    /** Null for the natural order. */
    public final Comparator<? super K> order;
    private final Node<K, V> head = new Node<>(null, null, LEVELS);

    public SkipList(Comparator<? super K> order) { this.order = order; }

    public int compare(K left, K right) {
        return order == null ? ((Comparable<? super K>) left).compareTo(right) : order.compare(left, right);
    }

    public Node<K, V> first() { return head.next(); }

    public Node<K, V> last() {
        Node<K, V> node = head;
        for (int level = LEVELS - 1; level >= 0; level--) {
            while (node.links[level] != null) node = node.links[level];
        }
        return node == head ? null : node;
    }

    public Node<K, V> find(K key) {
        Node<K, V> node = above(key, true);
        return node != null && compare(key, node.key) == 0 ? node : null;
    }

    public Node<K, V> above(K key, boolean inclusive) { return descend(key, !inclusive).next(); }

    public Node<K, V> below(K key, boolean inclusive) {
        Node<K, V> node = descend(key, inclusive);
        return node == head ? null : node;
    }

    /** The key must be absent. */
    public void insert(K key, V value) {
        Node<K, V> added = new Node<>(key, value, randomHeight());
        Node<K, V> before = head;
        for (int level = LEVELS - 1; level >= 0; level--) {
            before = advance(before, level, key, false);
            if (level >= added.links.length) continue;
            added.links[level] = before.links[level];
            before.links[level] = added;
        }
    }

    public void unlink(Node<K, V> node) {
        Node<K, V> before = head;
        for (int level = LEVELS - 1; level >= 0; level--) {
            before = advance(before, level, node.key, false);
            if (level < node.links.length) before.links[level] = node.links[level];
        }
    }

    /** The thread's own generator is outside all transactions, so drawing from it is no conflict. */
    private static int randomHeight() {
        return Math.min(LEVELS, 1 + Long.numberOfTrailingZeros(ThreadRandom.nextLong()) / 2);
    }

    private Node<K, V> descend(K key, boolean passesEqual) {
        Node<K, V> node = head;
        for (int level = LEVELS - 1; level >= 0; level--) node = advance(node, level, key, passesEqual);
        return node;
    }

    private Node<K, V> advance(Node<K, V> node, int level, K key, boolean passesEqual) {
        for (Node<K, V> next = node.links[level]; next != null; next = node.links[level]) {
            int comparison = compare(key, next.key);
            if (comparison < 0 || comparison == 0 && !passesEqual) break;
            node = next;
        }
        return node;
    }
}
