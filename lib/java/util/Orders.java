package java.util;

/** The standard comparators. Throughout the package, a null comparator stands for the natural order. */
final class Orders {
    private static final class Natural implements Comparator<Object> {
        static final Comparator<Object> ASCENDING = new Natural();
        static final Comparator<Object> DESCENDING = new Reversed<Object>(ASCENDING);

        public int compare(Object a, Object b) { return ((Comparable<Object>) a).compareTo(b); }
        public Comparator<Object> reversed() { return DESCENDING; }
    }

    private static final class Reversed<T> implements Comparator<T> {
        final Comparator<T> forward;

        Reversed(Comparator<T> forward) { this.forward = forward; }

        public int compare(T a, T b) { return forward.compare(b, a); }
        public Comparator<T> reversed() { return forward; }
        public boolean equals(Object other) { return other instanceof Reversed<?> r && forward.equals(r.forward); }
        public int hashCode() { return ~forward.hashCode(); }
    }

    private Orders() {}

    static int compare(Comparator<?> order, Object a, Object b) {
        return order == null ? ((Comparable<Object>) a).compareTo(b) : ((Comparator<Object>) order).compare(a, b);
    }

    static <T> Comparator<T> natural() { return (Comparator<T>) Natural.ASCENDING; }

    static <T> Comparator<T> reverse(Comparator<T> order) {
        if (order == null || order instanceof Natural) return (Comparator<T>) Natural.DESCENDING;
        return order instanceof Reversed ? order.reversed() : new Reversed<T>(order);
    }

    /** Here a null order makes all other values equal. */
    static <T> Comparator<T> placingNulls(int signOfNull, Comparator<? super T> order) {
        return (a, b) -> {
            if (a == null) return b == null ? 0 : signOfNull;
            if (b == null) return -signOfNull;
            return order == null ? 0 : order.compare(a, b);
        };
    }
}
