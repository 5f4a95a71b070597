package java.util.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> spliterator, boolean parallel) {
        Objects.requireNonNull(spliterator);
        return stream(() -> spliterator, 0, parallel);
    }

    public static <T> Stream<T> stream(Supplier<? extends Spliterator<T>> supplier, int flags, boolean parallel) {
        Source source = new SpliteratorSource<Spliterator<T>>(supplier) {
            public boolean advance(Slot slot) { return spliterator().tryAdvance(slot); }
        };
        return new ObjectPipeline<>(source, new Pipeline.Shared(parallel));
    }

    public static IntStream intStream(Spliterator.OfInt spliterator, boolean parallel) {
        Objects.requireNonNull(spliterator);
        return intStream(() -> spliterator, 0, parallel);
    }

    public static IntStream intStream(
            Supplier<? extends Spliterator.OfInt> supplier, int flags, boolean parallel) {
        Source source = new SpliteratorSource<Spliterator.OfInt>(supplier) {
            public boolean advance(Slot slot) { return spliterator().tryAdvance((IntConsumer) slot); }
        };
        return new IntPipeline(source, new Pipeline.Shared(parallel));
    }

    public static LongStream longStream(Spliterator.OfLong spliterator, boolean parallel) {
        Objects.requireNonNull(spliterator);
        return longStream(() -> spliterator, 0, parallel);
    }

    public static LongStream longStream(
            Supplier<? extends Spliterator.OfLong> supplier, int flags, boolean parallel) {
        Source source = new SpliteratorSource<Spliterator.OfLong>(supplier) {
            public boolean advance(Slot slot) { return spliterator().tryAdvance((LongConsumer) slot); }
        };
        return new LongPipeline(source, new Pipeline.Shared(parallel));
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble spliterator, boolean parallel) {
        Objects.requireNonNull(spliterator);
        return doubleStream(() -> spliterator, 0, parallel);
    }

    public static DoubleStream doubleStream(
            Supplier<? extends Spliterator.OfDouble> supplier, int flags, boolean parallel) {
        Source source = new SpliteratorSource<Spliterator.OfDouble>(supplier) {
            public boolean advance(Slot slot) { return spliterator().tryAdvance((DoubleConsumer) slot); }
        };
        return new DoublePipeline(source, new Pipeline.Shared(parallel));
    }

    private abstract static class SpliteratorSource<S extends Spliterator<?>> implements Source {
        private final Supplier<? extends S> supplier;
        private S spliterator;

        SpliteratorSource(Supplier<? extends S> supplier) { this.supplier = Objects.requireNonNull(supplier); }

        public long size() { return spliterator().getExactSizeIfKnown(); }

        S spliterator() {
            if (spliterator == null) spliterator = supplier.get();
            return spliterator;
        }
    }
}
