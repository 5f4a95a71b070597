package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import tamp.internal.NestsViews;

/** Streams are sequential, so these spliterators all decline to split, as the contract allows. */
@NestsViews
public final class Spliterators {
    private static final int SIZES = Spliterator.SIZED | Spliterator.SUBSIZED;

    private Spliterators() {}

    public static <T> Spliterator<T> emptySpliterator() { return spliterator(new Object[0], 0); }
    public static Spliterator.OfInt emptyIntSpliterator() { return spliterator(new int[0], 0); }
    public static Spliterator.OfLong emptyLongSpliterator() { return spliterator(new long[0], 0); }
    public static Spliterator.OfDouble emptyDoubleSpliterator() { return spliterator(new double[0], 0); }

    public static <T> Spliterator<T> spliterator(Object[] array, int flags) {
        return spliterator(array, 0, array.length, flags);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int flags) {
        checkRange(array.length, from, to);
        return new AbstractSpliterator<T>(0, flags | SIZES) {
            private int index = from;

            public long estimateSize() { return to - index; }

            public boolean tryAdvance(Consumer<? super T> action) {
                Objects.requireNonNull(action);
                if (index >= to) return false;
                action.accept((T) array[index++]);
                return true;
            }
        };
    }

    /** Binds late: the collection may change until the first element is taken. */
    public static <T> Spliterator<T> spliterator(Collection<? extends T> collection, int flags) {
        Objects.requireNonNull(collection);
        return new AbstractSpliterator<T>(0, sized(flags)) {
            private Iterator<? extends T> iterator;

            public long estimateSize() { return collection.size(); }

            public boolean tryAdvance(Consumer<? super T> action) {
                if (iterator == null) iterator = collection.iterator();
                return advance(iterator, action);
            }
        };
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> iterator, long size, int flags) {
        return over(iterator, size, sized(flags));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> iterator, int flags) {
        return over(iterator, Long.MAX_VALUE, flags & ~SIZES);
    }

    private static <T> Spliterator<T> over(Iterator<? extends T> iterator, long size, int flags) {
        Objects.requireNonNull(iterator);
        return new AbstractSpliterator<T>(size, flags) {
            public boolean tryAdvance(Consumer<? super T> action) { return advance(iterator, action); }
        };
    }

    private static <T> boolean advance(Iterator<? extends T> iterator, Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (!iterator.hasNext()) return false;
        action.accept(iterator.next());
        return true;
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> spliterator) {
        Objects.requireNonNull(spliterator);
        return new Iterator<T>() {
            private boolean isReady;
            private T upcoming;

            public boolean hasNext() {
                if (!isReady) isReady = spliterator.tryAdvance(element -> upcoming = element);
                return isReady;
            }

            public T next() {
                if (!hasNext()) throw new NoSuchElementException();
                isReady = false;
                return upcoming;
            }
        };
    }

    public static Spliterator.OfInt spliterator(int[] array, int flags) {
        return spliterator(array, 0, array.length, flags);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to, int flags) {
        checkRange(array.length, from, to);
        return new AbstractIntSpliterator(0, flags | SIZES) {
            private int index = from;

            public long estimateSize() { return to - index; }

            public boolean tryAdvance(IntConsumer action) {
                Objects.requireNonNull(action);
                if (index >= to) return false;
                action.accept(array[index++]);
                return true;
            }
        };
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt iterator, long size, int flags) {
        return overInts(iterator, size, sized(flags));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt iterator, int flags) {
        return overInts(iterator, Long.MAX_VALUE, flags & ~SIZES);
    }

    private static Spliterator.OfInt overInts(PrimitiveIterator.OfInt iterator, long size, int flags) {
        Objects.requireNonNull(iterator);
        return new AbstractIntSpliterator(size, flags) {
            public boolean tryAdvance(IntConsumer action) {
                Objects.requireNonNull(action);
                if (!iterator.hasNext()) return false;
                action.accept(iterator.nextInt());
                return true;
            }
        };
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt spliterator) {
        Iterator<Integer> boxes = iterator((Spliterator<Integer>) spliterator);
        return new PrimitiveIterator.OfInt() {
            public boolean hasNext() { return boxes.hasNext(); }
            public int nextInt() { return boxes.next(); }
        };
    }

    public static Spliterator.OfLong spliterator(long[] array, int flags) {
        return spliterator(array, 0, array.length, flags);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to, int flags) {
        checkRange(array.length, from, to);
        return new AbstractLongSpliterator(0, flags | SIZES) {
            private int index = from;

            public long estimateSize() { return to - index; }

            public boolean tryAdvance(LongConsumer action) {
                Objects.requireNonNull(action);
                if (index >= to) return false;
                action.accept(array[index++]);
                return true;
            }
        };
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong iterator, long size, int flags) {
        return overLongs(iterator, size, sized(flags));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong iterator, int flags) {
        return overLongs(iterator, Long.MAX_VALUE, flags & ~SIZES);
    }

    private static Spliterator.OfLong overLongs(PrimitiveIterator.OfLong iterator, long size, int flags) {
        Objects.requireNonNull(iterator);
        return new AbstractLongSpliterator(size, flags) {
            public boolean tryAdvance(LongConsumer action) {
                Objects.requireNonNull(action);
                if (!iterator.hasNext()) return false;
                action.accept(iterator.nextLong());
                return true;
            }
        };
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong spliterator) {
        Iterator<Long> boxes = iterator((Spliterator<Long>) spliterator);
        return new PrimitiveIterator.OfLong() {
            public boolean hasNext() { return boxes.hasNext(); }
            public long nextLong() { return boxes.next(); }
        };
    }

    public static Spliterator.OfDouble spliterator(double[] array, int flags) {
        return spliterator(array, 0, array.length, flags);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int flags) {
        checkRange(array.length, from, to);
        return new AbstractDoubleSpliterator(0, flags | SIZES) {
            private int index = from;

            public long estimateSize() { return to - index; }

            public boolean tryAdvance(DoubleConsumer action) {
                Objects.requireNonNull(action);
                if (index >= to) return false;
                action.accept(array[index++]);
                return true;
            }
        };
    }

    public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble iterator, long size, int flags) {
        return overDoubles(iterator, size, sized(flags));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble iterator, int flags) {
        return overDoubles(iterator, Long.MAX_VALUE, flags & ~SIZES);
    }

    private static Spliterator.OfDouble overDoubles(PrimitiveIterator.OfDouble iterator, long size, int flags) {
        Objects.requireNonNull(iterator);
        return new AbstractDoubleSpliterator(size, flags) {
            public boolean tryAdvance(DoubleConsumer action) {
                Objects.requireNonNull(action);
                if (!iterator.hasNext()) return false;
                action.accept(iterator.nextDouble());
                return true;
            }
        };
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble spliterator) {
        Iterator<Double> boxes = iterator((Spliterator<Double>) spliterator);
        return new PrimitiveIterator.OfDouble() {
            public boolean hasNext() { return boxes.hasNext(); }
            public double nextDouble() { return boxes.next(); }
        };
    }

    private static int sized(int flags) { return (flags & Spliterator.CONCURRENT) == 0 ? flags | SIZES : flags; }

    private static void checkRange(int length, int from, int to) {
        if (from > to) throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        if (from < 0) throw new ArrayIndexOutOfBoundsException(from);
        if (to > length) throw new ArrayIndexOutOfBoundsException(to);
    }

    private abstract static class Described<T> implements Spliterator<T> {
        private final long estimate;
        private final int flags;

        Described(long estimate, int flags) {
            this.estimate = estimate;
            this.flags = (flags & SIZED) != 0 ? flags | SUBSIZED : flags;
        }

        public long estimateSize() { return estimate; }
        public int characteristics() { return flags; }

        public Comparator<? super T> getComparator() {
            if (!hasCharacteristics(SORTED)) throw new IllegalStateException();
            return null;
        }
    }

    public abstract static class AbstractSpliterator<T> extends Described<T> {
        protected AbstractSpliterator(long estimate, int flags) { super(estimate, flags); }

        public Spliterator<T> trySplit() { return null; }
    }

    public abstract static class AbstractIntSpliterator extends Described<Integer> implements Spliterator.OfInt {
        protected AbstractIntSpliterator(long estimate, int flags) { super(estimate, flags); }

        public Spliterator.OfInt trySplit() { return null; }
    }

    public abstract static class AbstractLongSpliterator extends Described<Long> implements Spliterator.OfLong {
        protected AbstractLongSpliterator(long estimate, int flags) { super(estimate, flags); }

        public Spliterator.OfLong trySplit() { return null; }
    }

    public abstract static class AbstractDoubleSpliterator extends Described<Double> implements Spliterator.OfDouble {
        protected AbstractDoubleSpliterator(long estimate, int flags) { super(estimate, flags); }

        public Spliterator.OfDouble trySplit() { return null; }
    }
}
