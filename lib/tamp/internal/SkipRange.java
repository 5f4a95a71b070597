package tamp.internal;

import java.util.Objects;
import tamp.internal.SkipList.Node;

/** The part of a skip list between two bounds, either of which may be null. For use inside blocks. */
public final class SkipRange<K, V> {
    private static final class Bound<K> {
        final K key;
        final boolean isInclusive;

        Bound(K key, boolean isInclusive) {
            this.key = key;
            this.isInclusive = isInclusive;
        }
    }

    public final SkipList<K, V> list;
    private final Bound<K> low;
    private final Bound<K> high;

    public SkipRange(SkipList<K, V> list) { this(list, null, null); }

    private SkipRange(SkipList<K, V> list, Bound<K> low, Bound<K> high) {
        this.list = list;
        this.low = low;
        this.high = high;
    }

    public boolean contains(K key) {
        if (list.order == null) Objects.requireNonNull(key);
        return !isTooLow(key, true) && !isTooHigh(key, true);
    }

    /** The same range with a new upper or lower bound, which must lie within it. */
    public SkipRange<K, V> cut(K key, boolean inclusive, boolean isUpper) {
        list.compare(key, key);
        if (isTooLow(key, inclusive) || isTooHigh(key, inclusive)) {
            throw new IllegalArgumentException("key out of range");
        }
        Bound<K> bound = new Bound<>(key, inclusive);
        return isUpper ? new SkipRange<>(list, low, bound) : new SkipRange<>(list, bound, high);
    }

    public Node<K, V> find(K key) { return contains(key) ? list.find(key) : null; }
    public Node<K, V> next(Node<K, V> node) { return within(node.next()); }

    public Node<K, V> end(boolean highest) {
        if (highest) return within(high == null ? list.last() : list.below(high.key, high.isInclusive));
        return within(low == null ? list.first() : list.above(low.key, low.isInclusive));
    }

    public Node<K, V> nearest(K key, boolean above, boolean inclusive) {
        if (above) return isTooLow(key, true) ? end(false) : within(list.above(key, inclusive));
        return isTooHigh(key, true) ? end(true) : within(list.below(key, inclusive));
    }

    private Node<K, V> within(Node<K, V> node) { return node != null && contains(node.key) ? node : null; }

    // A key that is not itself wanted may sit on an exclusive bound.
    private boolean isTooLow(K key, boolean isWanted) {
        return low != null && list.compare(low.key, key) >= (isWanted && !low.isInclusive ? 0 : 1);
    }

    private boolean isTooHigh(K key, boolean isWanted) {
        return high != null && list.compare(key, high.key) >= (isWanted && !high.isInclusive ? 0 : 1);
    }
}
