package java.util;

import java.util.function.BiConsumer;
import tamp.internal.NestsViews;
import tamp.internal.Vm;

/** The simple chained table of the lesser hash maps: new keys go in front, and iteration starts at the last bucket. */
@NestsViews
abstract class BucketMap<K, V> extends AbstractMap<K, V> {
    final class Node extends AbstractEntry<K, V> {
        final int hash;
        final K key;
        V value;
        Node next;

        Node(int hash, K key, V value) {
            this.hash = hash;
            this.key = key;
            this.value = value;
        }

        public K getKey() { return key; }
        public V getValue() { return value; }
        public int hashCode() { return hashOfPart(key) ^ hashOfPart(value); }

        public boolean equals(Object other) {
            return other instanceof Map.Entry<?, ?> e && matches(key, e.getKey()) && matches(value, e.getValue());
        }

        public V setValue(V value) {
            V old = this.value;
            this.value = admitValue(value);
            return old;
        }
    }

    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private final Object[] snapshot = buckets;
        private final boolean failFast;
        private int bucket = snapshot.length;
        private Node upcoming;
        private Node returned;
        private int expectedModCount = modCount;

        Cursor(boolean failFast) { this.failFast = failFast; }

        public boolean hasNext() {
            while (upcoming == null && bucket > 0) upcoming = (Node) snapshot[--bucket];
            return upcoming != null;
        }

        public Map.Entry<K, V> next() {
            if (failFast) checkUnchanged(expectedModCount);
            if (!hasNext()) throw new NoSuchElementException();
            returned = upcoming;
            upcoming = upcoming.next;
            return returned;
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            checkUnchanged(expectedModCount);
            unlink(returned);
            returned = null;
            expectedModCount = modCount;
        }
    }

    final float loadFactor;
    Object[] buckets;
    int size;
    int modCount;

    BucketMap(int capacity, float loadFactor) {
        this.loadFactor = loadFactor;
        buckets = new Object[capacity];
    }

    // What sets the maps apart

    boolean matches(Object a, Object b) { return Objects.equals(a, b); }
    int hashOfPart(Object keyOrValue) { return Objects.hashCode(keyOrValue); }
    int hashOfKey(Object key) { return hashOfPart(key); }
    V admitValue(V value) { return value; }

    void insertNode(Node node) {
        pushNode(node);
        if (size < threshold()) return;
        Object[] old = buckets;
        buckets = new Object[old.length * 2];
        for (Object chain : old) moveChain((Node) chain);
    }

    public int size() { return size; }
    public boolean containsKey(Object key) { return find(hashOfKey(key), key) != null; }
    public Set<K> keySet() { return new MapViews.IndexedKeys<K, V>(this); }

    public boolean containsValue(Object value) {
        for (Map.Entry<K, V> entry : entrySet()) {
            if (matches(value, entry.getValue())) return true;
        }
        return false;
    }

    public V get(Object key) {
        Node node = find(hashOfKey(key), key);
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        admitValue(value);
        int hash = hashOfKey(key);
        Node node = find(hash, key);
        if (node != null) return node.setValue(value);
        size++;
        modCount++;
        insertNode(new Node(hash, key, value));
        return null;
    }

    public V remove(Object key) {
        Node node = find(hashOfKey(key), key);
        if (node == null) return null;
        unlink(node);
        return node.value;
    }

    public void clear() {
        ObjectArrays.clear(buckets, 0, buckets.length);
        size = 0;
        modCount++;
    }

    /** Unlike the iterators, this starts at the first bucket. */
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (Object chain : buckets) {
            for (Node node = (Node) chain; node != null; node = node.next) {
                action.accept(node.key, node.value);
                checkUnchanged(expected);
            }
        }
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() { return entryCursor(true); }

            public boolean contains(Object object) {
                if (!(object instanceof Map.Entry<?, ?> entry)) return false;
                return containsKey(entry.getKey()) && matches(get(entry.getKey()), entry.getValue());
            }
        };
    }

    final Iterator<Map.Entry<K, V>> entryCursor(boolean failFast) { return new Cursor(failFast); }
    final int threshold() { return (int) (buckets.length * loadFactor); }

    final void pushNode(Node node) {
        int bucket = bucketOf(node.hash);
        node.next = (Node) buckets[bucket];
        buckets[bucket] = node;
    }

    final void moveChain(Node chain) {
        while (chain != null) {
            Node node = chain;
            chain = chain.next;
            pushNode(node);
        }
    }

    final BucketMap<K, V> copyTable() {
        BucketMap<K, V> copy = (BucketMap<K, V>) Vm.shallowCopy(this);
        copy.buckets = new Object[buckets.length];
        for (int bucket = 0; bucket < buckets.length; bucket++) copy.copyChain((Node) buckets[bucket], bucket);
        return copy;
    }

    private void copyChain(Node chain, int bucket) {
        for (Node last = null; chain != null; chain = chain.next) {
            Node node = new Node(chain.hash, chain.key, chain.value);
            if (last == null) buckets[bucket] = node;
            else last.next = node;
            last = node;
        }
    }

    private int bucketOf(int hash) { return (hash & 0x7fffffff) % buckets.length; }

    private Node find(int hash, Object key) {
        Node node = (Node) buckets[bucketOf(hash)];
        while (node != null && !(node.hash == hash && matches(key, node.key))) node = node.next;
        return node;
    }

    private void unlink(Node node) {
        int bucket = bucketOf(node.hash);
        Node previous = null;
        for (Node other = (Node) buckets[bucket]; other != node; other = other.next) previous = other;
        if (previous == null) buckets[bucket] = node.next;
        else previous.next = node.next;
        size--;
        modCount++;
    }

    private void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
    }
}
