package java.util;

import tamp.internal.Vm;

/**
 * A treap over one long chain of a HashMap, ordered by hash and then by compareTo where the keys have it. Its items
 * are also linked in the chain's order, so that neither removing nor appending has to walk the chain.
 */
final class ChainIndex<K, V> {
    private static final class Item<K, V> {
        final HashMap.Node<K, V> node;
        final int priority = Vm.identityHash(this) * 0x9e3779b9;
        Item<K, V> parent, left, right;
        Item<K, V> before = this, after = this;

        Item(HashMap.Node<K, V> node) { this.node = node; }
    }

    /** Closes the ring of items, and holds the root of the tree on its left. */
    private final Item<K, V> anchor = new Item<K, V>(null);

    ChainIndex(HashMap.Node<K, V> chain) {
        for (HashMap.Node<K, V> node = chain; node != null; node = node.next) add(node, false);
    }

    HashMap.Node<K, V> find(int hash, Object key) {
        Item<K, V> item = search(anchor.left, hash, key);
        return item == null ? null : item.node;
    }

    /** Returns the node before the new one, if any. */
    HashMap.Node<K, V> add(HashMap.Node<K, V> node, boolean atFront) {
        Item<K, V> item = new Item<K, V>(node);
        plant(item);
        item.before = atFront ? anchor : anchor.before;
        item.after = item.before.after;
        item.before.after = item;
        item.after.before = item;
        return item.before.node;
    }

    /** Returns the node that was before it, if any. */
    HashMap.Node<K, V> remove(HashMap.Node<K, V> node) {
        Item<K, V> item = search(anchor.left, node.hash, node.key);
        if (item == null || item.node != node) item = scan(node);
        while (item.left != null && item.right != null) {
            raise(item.left.priority > item.right.priority ? item.left : item.right);
        }
        replace(item, item.left != null ? item.left : item.right);
        item.before.after = item.after;
        item.after.before = item.before;
        return item.before.node;
    }

    private Item<K, V> search(Item<K, V> item, int hash, Object key) {
        while (item != null) {
            if (item.node.hash == hash && Objects.equals(key, item.node.key)) return item;
            int sign = compare(hash, key, item.node);
            Item<K, V> found = sign == 0 ? search(item.left, hash, key) : null;
            if (found != null) return found;
            item = sign < 0 ? item.left : item.right;
        }
        return null;
    }

    /** For a key that has changed since it was stored. */
    private Item<K, V> scan(HashMap.Node<K, V> node) {
        Item<K, V> item = anchor.after;
        while (item.node != node) item = item.after;
        return item;
    }

    private void plant(Item<K, V> item) {
        Item<K, V> parent = anchor;
        int sign = -1;
        for (Item<K, V> at = anchor.left; at != null; at = sign < 0 ? at.left : at.right) {
            parent = at;
            sign = compare(item.node.hash, item.node.key, at.node);
            // Keeping each class together keeps compareTo's order valid within it.
            if (sign == 0) sign = classRank(item.node.key) - classRank(at.node.key);
        }
        if (sign < 0) parent.left = item;
        else parent.right = item;
        item.parent = parent;
        while (item.parent != anchor && item.priority > item.parent.priority) raise(item);
    }

    /** Rotates the item above its parent. */
    private void raise(Item<K, V> item) {
        Item<K, V> parent = item.parent;
        boolean onLeft = parent.left == item;
        replace(item, onLeft ? item.right : item.left);
        replace(parent, item);
        if (onLeft) item.right = parent;
        else item.left = parent;
        parent.parent = item;
    }

    private void replace(Item<K, V> old, Item<K, V> item) {
        if (old.parent.left == old) old.parent.left = item;
        else old.parent.right = item;
        if (item != null) item.parent = old.parent;
    }

    /** Zero when the key could be on either side. */
    private static int compare(int hash, Object key, HashMap.Node<?, ?> node) {
        if (hash != node.hash) return hash < node.hash ? -1 : 1;
        if (!(key instanceof Comparable) || node.key == null || key.getClass() != node.key.getClass()) return 0;
        if (!declaresComparable(key.getClass())) return 0;
        try {
            return ((Comparable<Object>) key).compareTo(node.key);
        } catch (ClassCastException comparableToAnotherType) {
            return 0;
        }
    }

    /** An inherited compareTo may know nothing of the subclass's equals. */
    private static boolean declaresComparable(Class<?> type) {
        for (int i = 0; Vm.directInterface(type, i) != null; i++) {
            if (Vm.directInterface(type, i) == Comparable.class) return true;
        }
        return false;
    }

    private static int classRank(Object key) { return key == null ? 0 : Vm.identityHash(key.getClass()) & 0x7fffffff; }
}
