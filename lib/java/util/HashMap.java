package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import tamp.internal.Vm;

/**
 * Chained hashing. Programs print their maps, so the table's sizes, the moments when it grows and the end at which a
 * chain gains a node all match the JDK's. A long chain gets a {@link ChainIndex}, which leaves its order alone.
 */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    static class Node<K, V> extends AbstractEntry<K, V> {
        final int hash;
        final K key;
        V value;
        Node<K, V> next;

        Node(int hash, K key, V value) {
            this.hash = hash;
            this.key = key;
            this.value = value;
        }

        public final K getKey() { return key; }
        public final V getValue() { return value; }

        public final V setValue(V value) {
            V old = this.value;
            this.value = value;
            return old;
        }
    }

    private static final int DEFAULT_CAPACITY = 16;
    private static final int LARGEST_CAPACITY = 1 << 30;
    private static final int LONG_CHAIN = 8;
    /** A smaller table answers a long chain by growing. */
    private static final int SMALLEST_INDEXED_CAPACITY = 64;

    private final float loadFactor;
    /** Null until the first insertion. */
    private Node<K, V>[] table;
    /** Parallel to the table; null while no chain has been long. */
    private ChainIndex<K, V>[] indexes;
    /** The size past which the table grows; while there is none, its first capacity, or 0 for the default. */
    private int threshold;
    int size;
    int modCount;

    public HashMap() { loadFactor = 0.75f; }
    public HashMap(int capacity) { this(capacity, 0.75f); }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        this.loadFactor = loadFactor;
        threshold = capacityFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        storeAll(source, false);
    }

    public int size() { return size; }
    public boolean isEmpty() { return size == 0; }
    public boolean containsKey(Object key) { return findNode(key) != null; }
    public V put(K key, V value) { return store(key, value, true, true); }
    public V putIfAbsent(K key, V value) { return store(key, value, false, true); }
    public void putAll(Map<? extends K, ? extends V> source) { storeAll(source, true); }
    public Set<K> keySet() { return new HashViews.Keys<K, V>(this); }
    public Collection<V> values() { return new HashViews.Values<K, V>(this); }
    public Set<Map.Entry<K, V>> entrySet() { return new HashViews.Entries<K, V>(this); }

    public V get(Object key) {
        Node<K, V> node = findNode(key);
        return node == null ? null : touchNode(node).value;
    }

    public V getOrDefault(Object key, V fallback) {
        Node<K, V> node = findNode(key);
        return node == null ? fallback : touchNode(node).value;
    }

    public boolean containsValue(Object value) {
        for (Node<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            if (Objects.equals(value, node.value)) return true;
        }
        return false;
    }

    public V remove(Object key) {
        Node<K, V> node = findNode(key);
        if (node == null) return null;
        removeNode(node);
        return node.value;
    }

    public boolean remove(Object key, Object value) {
        Node<K, V> node = findNode(key);
        if (node == null || !Objects.equals(value, node.value)) return false;
        removeNode(node);
        return true;
    }

    public V replace(K key, V value) {
        Node<K, V> node = findNode(key);
        return node == null ? null : touchNode(node).setValue(value);
    }

    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = findNode(key);
        if (node == null || !Objects.equals(node.value, expected)) return false;
        touchNode(node).value = value;
        return true;
    }

    public void clear() {
        modCount++;
        if (size == 0) return;
        ObjectArrays.clear(table, 0, table.length);
        indexes = null;
        size = 0;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        catchUpOnGrowth();
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        if (node != null && node.value != null) return touchNode(node).value;
        int expected = modCount;
        V value = function.apply(key);
        checkUnchanged(expected);
        return value == null ? null : settle(node, hash, key, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = findNode(key);
        if (node == null || node.value == null) return null;
        int expected = modCount;
        V value = function.apply(key, node.value);
        checkUnchanged(expected);
        return settle(node, node.hash, key, value);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        catchUpOnGrowth();
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        int expected = modCount;
        V value = function.apply(key, node == null ? null : node.value);
        checkUnchanged(expected);
        return settle(node, hash, key, value);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) throw new NullPointerException();
        catchUpOnGrowth();
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        int expected = modCount;
        V merged = node == null || node.value == null ? value : function.apply(node.value, value);
        checkUnchanged(expected);
        return settle(node, hash, key, merged);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (Node<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            action.accept(node.key, node.value);
            checkUnchanged(expected);
        }
    }

    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>) Vm.shallowCopy(this);
        copy.forgetNodes();
        copy.storeAll(this, false);
        return copy;
    }

    // What LinkedHashMap overrides

    Node<K, V> newNode(int hash, K key, V value) { return new Node<K, V>(hash, key, value); }
    Node<K, V> touchNode(Node<K, V> node) { return node; }
    void afterNodeAdded() {}
    Node<K, V> firstNode() { return size == 0 ? null : firstFrom(0); }

    Node<K, V> nodeAfter(Node<K, V> node) {
        return node.next != null ? node.next : firstFrom((node.hash & table.length - 1) + 1);
    }

    void forgetNodes() {
        table = null;
        indexes = null;
        threshold = 0;
        size = 0;
    }

    void removeNode(Node<K, V> node) {
        int bin = node.hash & table.length - 1;
        Node<K, V> previous = null;
        if (isIndexed(bin)) {
            previous = indexes[bin].remove(node);
        } else {
            for (Node<K, V> other = table[bin]; other != node; other = other.next) previous = other;
        }
        if (previous == null) table[bin] = node.next;
        else previous.next = node.next;
        size--;
        modCount++;
    }

    // Searching

    final Node<K, V> findNode(Object key) { return table == null ? null : find(spread(key), key); }

    final void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) throw new ConcurrentModificationException();
    }

    private static int spread(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ hash >>> 16;
    }

    private Node<K, V> find(int hash, Object key) {
        Node<K, V>[] bins = table;
        if (bins == null) return null;
        int bin = hash & bins.length - 1;
        for (Node<K, V> node = bins[bin]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || key != null && key.equals(node.key))) return node;
            if (isIndexed(bin)) return indexes[bin].find(hash, key);
        }
        return null;
    }

    private boolean isIndexed(int bin) { return indexes != null && indexes[bin] != null; }

    private Node<K, V> firstFrom(int start) {
        Node<K, V>[] bins = table;
        for (int bin = start; bin < bins.length; bin++) {
            if (bins[bin] != null) return bins[bin];
        }
        return null;
    }

    // Inserting

    private V store(K key, V value, boolean overwrite, boolean mayEvict) {
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        if (node != null) {
            touchNode(node);
            return overwrite || node.value == null ? node.setValue(value) : node.value;
        }
        if (table == null) grow();
        link(newNode(hash, key, value), false);
        if (size > threshold) grow();
        if (mayEvict) afterNodeAdded();
        return null;
    }

    final void storeAll(Map<? extends K, ? extends V> source, boolean mayEvict) {
        int count = source.size();
        if (count == 0) return;
        if (table == null) {
            int wanted = (int) (count / loadFactor + 1);
            if (wanted > threshold) threshold = capacityFor(wanted);
        }
        while (table != null && count > threshold) grow();
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
            store(entry.getKey(), entry.getValue(), true, mayEvict);
        }
    }

    /** Applies a computed value to the key's node, where null on either side means absent. */
    private V settle(Node<K, V> node, int hash, K key, V value) {
        if (node != null) {
            if (value == null) removeNode(node);
            else touchNode(node).value = value;
        } else if (value != null) {
            link(newNode(hash, key, value), true);
            afterNodeAdded();
        }
        return value;
    }

    private void link(Node<K, V> node, boolean atFront) {
        int bin = node.hash & table.length - 1;
        Node<K, V> last = null;
        int length = 0;
        if (isIndexed(bin)) {
            last = indexes[bin].add(node, atFront);
        } else {
            for (Node<K, V> other = table[bin]; other != null; other = other.next, length++) last = other;
        }
        if (atFront || last == null) {
            node.next = table[bin];
            table[bin] = node;
        } else {
            last.next = node;
        }
        size++;
        modCount++;
        if (length >= (atFront ? LONG_CHAIN - 1 : LONG_CHAIN)) relieve(bin);
    }

    private void relieve(int bin) {
        if (table.length < SMALLEST_INDEXED_CAPACITY) grow();
        else index(bin);
    }

    private void index(int bin) {
        if (indexes == null) indexes = (ChainIndex<K, V>[]) new ChainIndex<?, ?>[table.length];
        indexes[bin] = new ChainIndex<K, V>(table[bin]);
    }

    // Growing

    /** The computing methods grow the table before they insert, not after. */
    private void catchUpOnGrowth() {
        if (table == null || size > threshold) grow();
    }

    private static int capacityFor(int wanted) {
        int capacity = 1;
        while (capacity < wanted && capacity < LARGEST_CAPACITY) capacity <<= 1;
        return capacity;
    }

    private void grow() {
        Node<K, V>[] old = table;
        if (old != null && old.length == LARGEST_CAPACITY) {
            threshold = 0x7fffffff;
            return;
        }
        int capacity = old != null ? old.length * 2 : threshold > 0 ? threshold : DEFAULT_CAPACITY;
        Node<K, V>[] bins = (Node<K, V>[]) new Node<?, ?>[capacity];
        boolean doubles = old != null && old.length >= DEFAULT_CAPACITY && threshold > 0 && threshold < 1 << 30;
        threshold = doubles ? threshold * 2 : (int) (capacity * loadFactor);
        table = bins;
        for (int bin = 0; old != null && bin < old.length; bin++) split(old[bin], bins, old.length);
        if (indexes != null) indexLongChains();
    }

    /** Deals a chain out to two bins by one bit of the hash, keeping its order. */
    private static <K, V> void split(Node<K, V> chain, Node<K, V>[] bins, int bit) {
        Node<K, V> lastLow = null;
        Node<K, V> lastHigh = null;
        for (Node<K, V> node = chain; node != null; node = node.next) {
            boolean high = (node.hash & bit) != 0;
            Node<K, V> last = high ? lastHigh : lastLow;
            if (last == null) bins[node.hash & bins.length - 1] = node;
            else if (last.next != node) last.next = node;
            if (high) lastHigh = node;
            else lastLow = node;
        }
        if (lastLow != null && lastLow.next != null) lastLow.next = null;
        if (lastHigh != null && lastHigh.next != null) lastHigh.next = null;
    }

    private void indexLongChains() {
        indexes = null;
        for (int bin = 0; bin < table.length; bin++) {
            int length = 0;
            for (Node<K, V> node = table[bin]; node != null; node = node.next) length++;
            if (length > LONG_CHAIN) index(bin);
        }
    }
}
