package tamp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import tamp.internal.AtomicMap;

/**
 * A hash map on which transactions with different keys seldom conflict. Each operation is atomic, and an iterator goes
 * over a snapshot. Keys and values may be null.
 *
 * It is a trie on the bits of the hash. Where two keys meet, that one slot becomes a branch, so growth disturbs no
 * other key. No count is kept: `size` visits every mapping, and conflicts with whatever adds or removes one.
 */
public class TMap<K, V> extends AtomicMap<K, V> {
    private static final int BRANCH_BITS = 4;
    private static final int MIN_ROOT_BITS = 6;
    private static final int MAX_ROOT_BITS = 20;

    private interface Node<K, V> {}

    /** Mappings with the very same hash form a chain. */
    private static final class Leaf<K, V> implements Node<K, V> {
        final int hash;
        final K key;
        V value;
        Leaf<K, V> next;

        Leaf(int hash, K key, V value, Leaf<K, V> next) {
            this.hash = hash;
            this.key = key;
            this.value = value;
            this.next = next;
        }
    }

    /** Only the root is ever empty. */
    private static final class Branch<K, V> implements Node<K, V> {
        final Node<K, V>[] slots;
        final int shift;

        Branch(int shift, int bits) {
            slots = (Node<K, V>[]) new Node<?, ?>[1 << bits];
            this.shift = shift;
        }

        int indexOf(int hash) { return (hash >>> shift) & (slots.length - 1); }

        Branch<K, V> split(int index, Leaf<K, V> occupant) {
            Branch<K, V> child = new Branch<>(shift + Integer.numberOfTrailingZeros(slots.length), BRANCH_BITS);
            child.slots[child.indexOf(occupant.hash)] = occupant;
            slots[index] = child;
            return child;
        }

        void unlink(Leaf<K, V> leaf) {
            int index = indexOf(leaf.hash);
            if (slots[index] instanceof Branch<K, V> child) {
                child.unlink(leaf);
                if (child.slots[child.indexOf(leaf.hash)] == null && child.isEmpty()) slots[index] = null;
            } else if (slots[index] == leaf) {
                slots[index] = leaf.next;
            } else {
                Leaf<K, V> before = (Leaf<K, V>) slots[index];
                while (before.next != leaf) before = before.next;
                before.next = leaf.next;
            }
        }

        boolean isEmpty() {
            for (Node<K, V> node : slots) {
                if (node != null) return false;
            }
            return true;
        }

        void forEach(Consumer<Leaf<K, V>> action) {
            for (Node<K, V> node : slots) {
                if (node instanceof Branch<K, V> child) child.forEach(action);
                else for (Leaf<K, V> leaf = (Leaf<K, V>) node; leaf != null; leaf = leaf.next) action.accept(leaf);
            }
        }
    }

    private final Branch<K, V> root;

    public TMap() { this(0); }

    /** The capacity is the number of keys expected. It makes look-ups shorter, and is no limit. */
    public TMap(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(capacity);
        root = new Branch<>(0, Math.max(MIN_ROOT_BITS, Math.min(bits, MAX_ROOT_BITS)));
    }

    public TMap(Map<? extends K, ? extends V> initial) {
        this(initial.size());
        putAll(initial);
    }

    public atomic boolean isEmpty() { return root.isEmpty(); }
    public atomic boolean containsKey(Object key) { return find(key, hashOf(key)) != null; }

    public atomic int size() {
        int[] count = {0};
        root.forEach(leaf -> count[0]++);
        return count[0];
    }

    public atomic V get(Object key) {
        Leaf<K, V> leaf = find(key, hashOf(key));
        return leaf == null ? null : leaf.value;
    }

    public atomic V put(K key, V value) {
        int hash = hashOf(key);
        Leaf<K, V> leaf = find(key, hash);
        if (leaf == null) {
            insert(hash, key, value);
            return null;
        }
        V old = leaf.value;
        leaf.value = value;
        return old;
    }

    public atomic V remove(Object key) {
        Leaf<K, V> leaf = find(key, hashOf(key));
        if (leaf == null) return null;
        root.unlink(leaf);
        return leaf.value;
    }

    public atomic void clear() {
        for (int index = 0; index < root.slots.length; index++) {
            if (root.slots[index] != null) root.slots[index] = null;
        }
    }

    protected atomic Iterator<Map.Entry<K, V>> mappings() {
        List<Map.Entry<K, V>> snapshot = new ArrayList<>();
        root.forEach(leaf -> snapshot.add(new SimpleImmutableEntry<>(leaf.key, leaf.value)));
        return snapshot.iterator();
    }

    private static int hashOf(Object key) {
        int hash = Objects.hashCode(key);
        return hash ^ (hash >>> 16);
    }

    private Leaf<K, V> find(Object key, int hash) {
        Node<K, V> node = root;
        while (node instanceof Branch<K, V> branch) node = branch.slots[branch.indexOf(hash)];
        for (Leaf<K, V> leaf = (Leaf<K, V>) node; leaf != null && leaf.hash == hash; leaf = leaf.next) {
            if (Objects.equals(key, leaf.key)) return leaf;
        }
        return null;
    }

    private void insert(int hash, K key, V value) {
        for (Branch<K, V> branch = root; ; ) {
            int index = branch.indexOf(hash);
            Node<K, V> node = branch.slots[index];
            if (node instanceof Branch<K, V> child) {
                branch = child;
            } else if (node instanceof Leaf<K, V> occupant && occupant.hash != hash) {
                branch = branch.split(index, occupant);
            } else {
                branch.slots[index] = new Leaf<>(hash, key, value, (Leaf<K, V>) node);
                return;
            }
        }
    }
}
