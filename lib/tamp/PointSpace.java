package tamp;

import java.util.Objects;
import java.util.function.Consumer;

/** A space of separate values, told apart by `equals` and `hashCode`. Null is one of them. */
public class PointSpace<M extends LockMode<M>, T> extends LockSpace<M, PointSpace.Point<T>> {
    private static final int STRIPE_BITS = 4;

    private final Stripe<M, T>[] stripes;

    @SuppressWarnings("unchecked")
    public PointSpace() {
        super(null);
        stripes = new Stripe[1 << STRIPE_BITS];
        for (int index = 0; index < stripes.length; index++) stripes[index] = new Stripe<>();
    }

    public Point<T> point(T value) { return new Point<>(value); }

    @Override
    protected final LockTable<M, Point<T>> tableFor(Point<T> point) { return stripes[point.hash >>> -STRIPE_BITS]; }

    public static final class Point<T> implements LockShape<Point<T>> {
        private final T value;
        private final int hash;

        private Point(T value) {
            this.value = value;
            int spread = Objects.hashCode(value) * 0x9e3779b9;
            hash = spread ^ spread >>> 16;
        }

        @Override
        public boolean overlaps(Point<T> other) { return equals(other); }

        @Override
        public boolean equals(Object other) {
            return other instanceof Point<?> point && hash == point.hash && Objects.equals(value, point.value);
        }

        @Override
        public int hashCode() { return hash; }

        @Override
        public String toString() { return "point " + value; }
    }

    /** A chained hash table, which lets its array go when it empties after having grown. */
    private static final class Stripe<M extends LockMode<M>, T> implements LockTable<M, Point<T>> {
        private static final int FIRST_LENGTH = 8;

        private AbstractLock<M, Point<T>>[] chains;
        private int count;

        @Override
        public void add(AbstractLock<M, Point<T>> lock) {
            if (chains == null || count == chains.length) grow();
            link(lock);
            count++;
        }

        @Override
        public void remove(AbstractLock<M, Point<T>> lock) {
            int index = indexOf(lock.shape);
            chains[index] = LockList.unlink(chains[index], lock);
            if (--count == 0 && chains.length > FIRST_LENGTH) chains = null;
        }

        @Override
        public void forEachCandidate(Point<T> point, Consumer<AbstractLock<M, Point<T>>> visitor) {
            if (chains != null) LockList.visitFrom(chains[indexOf(point)], visitor);
        }

        private int indexOf(Point<T> point) { return point.hash & chains.length - 1; }

        private void link(AbstractLock<M, Point<T>> lock) {
            int index = indexOf(lock.shape);
            chains[index] = LockList.push(chains[index], lock);
        }

        @SuppressWarnings("unchecked")
        private void grow() {
            AbstractLock<M, Point<T>>[] old = chains;
            chains = new AbstractLock[old == null ? FIRST_LENGTH : 2 * old.length];
            if (old == null) return;
            for (AbstractLock<M, Point<T>> lock : old) {
                while (lock != null) {
                    AbstractLock<M, Point<T>> next = lock.next;
                    link(lock);
                    lock = next;
                }
            }
        }
    }
}
