package java.util;

/** The balanced tree under TreeMap. A node keeps its key for life, so entries stay valid across other removals. */
final class RedBlackTree<K, V> {
    static final class Node<K, V> extends AbstractEntry<K, V> {
        final K key;
        V value;
        private Node<K, V> parent, left, right;
        private boolean red;

        Node(K key, V value, Node<K, V> parent) {
            this.key = key;
            this.value = value;
            this.parent = parent;
            red = parent != null;
        }

        public K getKey() { return key; }
        public V getValue() { return value; }

        public V setValue(V value) {
            V old = this.value;
            this.value = value;
            return old;
        }

        /** The next node towards the high or the low end, or null. */
        Node<K, V> neighbor(boolean high) {
            if (child(high) != null) return child(high).extreme(!high);
            Node<K, V> node = this;
            while (node.parent != null && node.parent.child(high) == node) node = node.parent;
            return node.parent;
        }

        private Node<K, V> child(boolean high) { return high ? right : left; }

        private Node<K, V> extreme(boolean high) {
            Node<K, V> node = this;
            while (node.child(high) != null) node = node.child(high);
            return node;
        }

        private void adopt(boolean high, Node<K, V> child) {
            if (high) right = child;
            else left = child;
            if (child != null) child.parent = this;
        }
    }

    final Comparator<? super K> order;
    private Node<K, V> root;
    int size;
    int modCount;

    RedBlackTree(Comparator<? super K> order) { this.order = order; }

    int compare(Object a, Object b) { return Orders.compare(order, a, b); }
    Node<K, V> end(boolean high) { return root == null ? null : root.extreme(high); }

    void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
    }

    Node<K, V> find(Object key) {
        if (order == null) Objects.requireNonNull(key);
        Node<K, V> node = root;
        while (node != null) {
            int sign = compare(key, node.key);
            if (sign == 0) break;
            node = sign < 0 ? node.left : node.right;
        }
        return node;
    }

    /** The closest node on the high or the low side of the key, or null. */
    Node<K, V> nearest(Object key, boolean high, boolean inclusive) {
        Node<K, V> best = null;
        for (Node<K, V> node = root; node != null; ) {
            int sign = compare(key, node.key);
            if (sign == 0 && inclusive) return node;
            boolean qualifies = high ? sign < 0 : sign > 0;
            if (qualifies) best = node;
            node = node.child(high != qualifies);
        }
        return best;
    }

    /** Adds a node and returns null, unless the key has one already, which is returned untouched. */
    Node<K, V> insert(K key, V value) {
        // Even the first key must be comparable.
        int sign = root == null ? compare(key, key) : 0;
        Node<K, V> parent = null;
        for (Node<K, V> node = root; node != null; node = sign < 0 ? node.left : node.right) {
            sign = compare(key, node.key);
            if (sign == 0) return node;
            parent = node;
        }
        Node<K, V> added = new Node<K, V>(key, value, parent);
        if (parent == null) root = added;
        else parent.adopt(sign > 0, added);
        balanceAfterInsertion(added);
        size++;
        modCount++;
        return null;
    }

    void delete(Node<K, V> node) {
        // The node that leaves its place has at most one child.
        Node<K, V> leaving = node.left != null && node.right != null ? node.right.extreme(false) : node;
        Node<K, V> child = leaving.left != null ? leaving.left : leaving.right;
        if (child != null) child.red = false;
        else if (!leaving.red) lendBlack(leaving);
        replace(leaving, child);
        if (leaving != node) {
            replace(node, leaving);
            leaving.adopt(false, node.left);
            leaving.adopt(true, node.right);
            leaving.red = node.red;
        }
        node.parent = node.left = node.right = null;
        size--;
        modCount++;
    }

    void clear() {
        root = null;
        size = 0;
        modCount++;
    }

    RedBlackTree<K, V> copy() {
        RedBlackTree<K, V> copy = new RedBlackTree<K, V>(order);
        copy.root = copyUnder(null, root);
        copy.size = size;
        return copy;
    }

    private Node<K, V> copyUnder(Node<K, V> parent, Node<K, V> node) {
        if (node == null) return null;
        Node<K, V> copy = new Node<K, V>(node.key, node.value, parent);
        copy.red = node.red;
        copy.left = copyUnder(copy, node.left);
        copy.right = copyUnder(copy, node.right);
        return copy;
    }

    /** The root is never painted red, not even briefly: that store would conflict with every reader. */
    private void balanceAfterInsertion(Node<K, V> node) {
        while (isRed(node.parent)) {
            Node<K, V> parent = node.parent;
            Node<K, V> grandparent = parent.parent;
            boolean high = parent == grandparent.right;
            Node<K, V> uncle = grandparent.child(!high);
            if (!isRed(uncle)) {
                Node<K, V> top = node == parent.child(high) ? parent : raise(node);
                raise(top).red = false;
                grandparent.red = true;
                return;
            }
            parent.red = uncle.red = false;
            if (grandparent.parent != null) grandparent.red = true;
            node = grandparent;
        }
    }

    /** Gives the paths through a black node one black more than the others, so that they can lose one. */
    private void lendBlack(Node<K, V> node) {
        for (; node.parent != null && !node.red; node = node.parent) {
            Node<K, V> parent = node.parent;
            boolean high = node == parent.right;
            if (parent.child(!high).red) {
                raise(parent.child(!high)).red = false;
                parent.red = true;
            }
            Node<K, V> sibling = parent.child(!high);
            if (isRed(sibling.left) || isRed(sibling.right)) {
                Node<K, V> top = isRed(sibling.child(!high)) ? sibling : raise(sibling.child(high));
                raise(top).red = parent.red;
                top.left.red = top.right.red = false;
                return;
            }
            sibling.red = true;
        }
        if (node.red) node.red = false;
    }

    /** Rotates the node above its parent, and returns it. */
    private Node<K, V> raise(Node<K, V> node) {
        Node<K, V> parent = node.parent;
        boolean high = node == parent.right;
        parent.adopt(high, node.child(!high));
        replace(parent, node);
        node.adopt(!high, parent);
        return node;
    }

    private void replace(Node<K, V> old, Node<K, V> node) {
        if (old.parent != null) {
            old.parent.adopt(old == old.parent.right, node);
        } else {
            root = node;
            if (node != null) node.parent = null;
        }
    }

    private static boolean isRed(Node<?, ?> node) { return node != null && node.red; }
}
