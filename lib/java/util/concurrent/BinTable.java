package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import tamp.internal.Vm;

/**
 * ConcurrentHashMap's storage. Readers take no lock; a writer holds the monitor of its bin. The table grows when the
 * JDK's does and splits chains the same way, which gives the same order of iteration.
 */
final class BinTable<K, V> {
    private static final int MOST_BINS = 1 << 30, LONG_CHAIN = 8, FEW_BINS = 64;

    static class Node<K, V> {
        final int hash;
        final K key;
        volatile V value;
        volatile Node<K, V> next;

        Node(int hash, K key, V value, Node<K, V> next) {
            this.hash = hash;
            this.key = key;
            this.value = value;
            this.next = next;
        }

        final boolean matches(int wantedHash, Object wanted) {
            return hash == wantedHash && (key == wanted || wanted.equals(key));
        }
    }

    /** Takes the place of a chain that has moved to two bins of a larger table; `hash` is the bit that parts them. */
    private static final class Split<K, V> extends Node<K, V> {
        final Bin<K, V> low = new Bin<>();
        final Bin<K, V> high = new Bin<>();

        Split(int bit) { super(bit, null, null, null); }

        Bin<K, V> binFor(int keyHash) { return (keyHash & hash) == 0 ? low : high; }
    }

    private static final class Bin<K, V> {
        volatile Node<K, V> head;
    }

    /** An object of its own, so that a block that only reads does not conflict with every insertion. */
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicBoolean isGrowing = new AtomicBoolean();
    private final int firstLength;
    /** Null until the first insertion. */
    private volatile Bin<K, V>[] bins;

    BinTable(long leastLength) { firstLength = lengthFor(leastLength); }

    private static int lengthFor(long least) {
        return least >= MOST_BINS ? MOST_BINS : least <= 1 ? 1 : Integer.highestOneBit((int) least - 1) << 1;
    }

    private static int hashOf(Object key) {
        int code = key.hashCode();
        return code ^ code >>> 16;
    }

    private static <K, V> V find(Node<K, V> node, int hash, Object key) {
        while (node instanceof Split<K, V> split) node = split.binFor(hash).head;
        while (node != null && !node.matches(hash, key)) node = node.next;
        return node == null ? null : node.value;
    }

    int size() { return Math.max(0, count.get()); }

    V get(Object key) {
        int hash = hashOf(key);
        Bin<K, V>[] table = bins;
        return table == null ? null : find(table[hash & table.length - 1].head, hash, key);
    }

    /** Atomically replaces the key's value, with null standing for none. Returns the old value or the new one. */
    V update(K key, UnaryOperator<V> change, boolean returnsOld) {
        int hash = hashOf(key), passed;
        Bin<K, V>[] table = tableOf(firstLength);
        V before, after;
        for (Bin<K, V> bin = table[hash & table.length - 1]; ; ) {
            synchronized (bin) {
                if (bin.head instanceof Split<K, V> split) {
                    bin = split.binFor(hash);
                    continue;
                }
                before = find(bin.head, hash, key);
                after = change.apply(before);
                passed = after == before ? 0 : store(bin, hash, key, after);
                break;
            }
        }
        if (passed >= LONG_CHAIN && table.length < FEW_BINS) reserve(2 * table.length);
        if (before == null && after != null) growFor(count.get() + 1);
        return returnsOld ? before : after;
    }

    /** Searches afresh, since the caller's function may have changed the map. Returns how many nodes it passed. */
    private int store(Bin<K, V> bin, int hash, K key, V value) {
        if (bin.head instanceof Split) {
            update(key, before -> value, false);
            return 0;
        }
        int passed = 0;
        Node<K, V> previous = null, node = bin.head;
        for (; node != null && !node.matches(hash, key); node = node.next, passed++) previous = node;
        if (node != null && value != null) {
            node.value = value;
        } else if (node != null || value != null) {
            Node<K, V> successor = node != null ? node.next : new Node<>(hash, key, value, null);
            if (previous == null) bin.head = successor;
            else previous.next = successor;
            count.addAndGet(node != null ? -1 : 1);
        }
        return passed;
    }

    private Bin<K, V>[] tableOf(int length) {
        if (bins == null) {
            Bin<K, V>[] table = new Bin[length];
            for (int i = 0; i < length; i++) table[i] = new Bin<>();
            Vm.compareAndSet(bins, null, table);
        }
        return bins;
    }

    void reserve(int entries) {
        int length = lengthFor(entries + entries / 2 + 1L);
        tableOf(Math.max(length, firstLength));
        growFor(length);
    }

    private boolean isTooSmallFor(int entries) {
        int length = bins.length;
        return length < MOST_BINS && length - length / 4 < entries;
    }

    /** One thread grows the table while the others carry on, following the splits. */
    private void growFor(int entries) {
        if (!isTooSmallFor(entries) || !isGrowing.compareAndSet(false, true)) return;
        while (isTooSmallFor(entries)) {
            Bin<K, V>[] old = bins, doubled = new Bin[2 * old.length];
            for (int i = 0; i < old.length; i++) {
                Split<K, V> split = split(old[i], old.length);
                doubled[i] = split.low;
                doubled[i + old.length] = split.high;
            }
            bins = doubled;
        }
        isGrowing.set(false);
    }

    /** Readers may be in the old chain, so it is copied, but for the tail that goes to one bin anyway. */
    private static <K, V> Split<K, V> split(Bin<K, V> bin, int bit) {
        Split<K, V> split = new Split<>(bit);
        synchronized (bin) {
            Node<K, V> tail = bin.head;
            for (Node<K, V> node = tail; node != null; node = node.next) {
                if (((node.hash ^ tail.hash) & bit) != 0) tail = node;
            }
            if (tail != null) split.binFor(tail.hash).head = tail;
            for (Node<K, V> node = bin.head; node != tail; node = node.next) {
                Bin<K, V> target = split.binFor(node.hash);
                target.head = new Node<>(node.hash, node.key, node.value, target.head);
            }
            bin.head = split;
        }
        return split;
    }

    /** Visits each mapping that is there from start to end exactly once. */
    final class Walk {
        private final Bin<K, V>[] table = bins;
        private final Deque<Bin<K, V>> postponed = new ArrayDeque<>(1);
        private int index;
        private Node<K, V> node;

        /** Null at the end. */
        Node<K, V> next() {
            if (node != null) node = node.next;
            while (node == null && (!postponed.isEmpty() || table != null && index < table.length)) {
                node = (postponed.isEmpty() ? table[index++] : postponed.pop()).head;
                while (node instanceof Split<K, V> split) {
                    postponed.push(split.high);
                    node = split.low.head;
                }
            }
            return node;
        }
    }
}
