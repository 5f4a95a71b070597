package tamp;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A space of ordered values, in which a lock can cover a whole stretch, the values that are absent included. */
public class OneDSpace<M extends LockMode<M>, T> extends LockSpace<M, OneDSpace.Interval<T>> {
    private final Comparator<? super T> order;

    /** In the values' natural order. */
    @SuppressWarnings("unchecked")
    public OneDSpace() { this((first, second) -> ((Comparable<T>) first).compareTo(second)); }

    public OneDSpace(Comparator<? super T> order) {
        super(new Table<>(order));
        this.order = Objects.requireNonNull(order);
    }

    public Interval<T> point(T value) { return range(value, value); }

    /** All below the value, without it. */
    public Interval<T> lt(T value) { return interval(null, false, Objects.requireNonNull(value), false); }

    /** All above the value, without it. */
    public Interval<T> gt(T value) { return interval(Objects.requireNonNull(value), false, null, false); }

    /** With both ends. */
    public Interval<T> range(T low, T high) {
        return interval(Objects.requireNonNull(low), true, Objects.requireNonNull(high), true);
    }

    /** A null end is unbounded. If the ends are the wrong way round, it covers nothing. */
    public Interval<T> interval(T low, boolean hasLow, T high, boolean hasHigh) {
        return new Interval<>(order, low, hasLow, high, hasHigh);
    }

    public static final class Interval<T> implements LockShape<Interval<T>> {
        private final Comparator<? super T> order;
        private final T low, high;
        private final boolean hasLow, hasHigh;

        private Interval(Comparator<? super T> order, T low, boolean hasLow, T high, boolean hasHigh) {
            this.order = order;
            this.low = low;
            this.hasLow = hasLow;
            this.high = high;
            this.hasHigh = hasHigh;
        }

        private boolean isPoint() { return low == high && low != null && hasLow && hasHigh; }

        private boolean isEmpty() { return !isPoint() && endsBefore(this); }

        private boolean endsBefore(Interval<T> other) {
            if (high == null || other.low == null) return false;
            int comparison = order.compare(high, other.low);
            return comparison < 0 || (comparison == 0 && !(hasHigh && other.hasLow));
        }

        @Override
        public boolean overlaps(Interval<T> other) {
            return !endsBefore(other) && !other.endsBefore(this) && !isEmpty() && !other.isEmpty();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Interval<?> that && hasLow == that.hasLow && hasHigh == that.hasHigh
                    && Objects.equals(low, that.low) && Objects.equals(high, that.high);
        }

        @Override
        public int hashCode() { return Objects.hash(low, high); }

        @Override
        public String toString() {
            String ends = Objects.toString(low, "") + ".." + Objects.toString(high, "");
            return (hasLow ? "[" : "(") + ends + (hasHigh ? "]" : ")");
        }
    }

    /** Points are kept in order, for as long as they are sure to keep their place. All the rest are looked at. */
    private static final class Table<M extends LockMode<M>, T> implements LockTable<M, Interval<T>> {
        private final TreeMap<T, LockList<M, Interval<T>>> points;
        private final LockList<M, Interval<T>> unordered = new LockList<>();

        Table(Comparator<? super T> order) { points = new TreeMap<>(order); }

        @Override
        public void add(AbstractLock<M, Interval<T>> lock) {
            T key = lock.shape.low;
            lock.list = lock.shape.isPoint() ? points.computeIfAbsent(key, absent -> new LockList<>()) : unordered;
            lock.list.add(lock);
        }

        /** The key of a list is that of one of its locks, since any other is free to change. */
        @Override
        public void remove(AbstractLock<M, Interval<T>> lock) {
            LockList<M, Interval<T>> list = lock.list;
            list.remove(lock);
            if (list == unordered || (!list.isEmpty() && isConstant(lock.shape.low))) return;
            if (!removeByKey(lock.shape.low, list)) points.values().remove(list);
            if (!list.isEmpty()) points.put(list.someShape().low, list);
        }

        @Override
        public void expectChange(AbstractLock<M, Interval<T>> lock) {
            if (lock.list == unordered || isConstant(lock.shape.low)) return;
            remove(lock);
            (lock.list = unordered).add(lock);
        }

        private static boolean isConstant(Object key) {
            return key instanceof Integer || key instanceof Long || key instanceof String;
        }

        /** A stop undoes stores without notice, and may leave a key out of order or unfit to be compared. */
        private boolean removeByKey(T key, LockList<M, Interval<T>> list) {
            try {
                return points.remove(key, list);
            } catch (RuntimeException changed) {
                return false;
            }
        }

        @Override
        public void forEachCandidate(Interval<T> shape, Consumer<AbstractLock<M, Interval<T>>> visitor) {
            unordered.forEachCandidate(shape, visitor);
            if (shape.isPoint()) {
                LockList<M, Interval<T>> list = points.get(shape.low);
                if (list != null) list.forEachCandidate(shape, visitor);
            } else if (!shape.isEmpty()) {
                NavigableMap<T, LockList<M, Interval<T>>> within = points;
                if (shape.low != null) within = within.tailMap(shape.low, true);
                if (shape.high != null) within = within.headMap(shape.high, true);
                for (LockList<M, Interval<T>> list : within.values()) list.forEachCandidate(shape, visitor);
            }
        }
    }
}
