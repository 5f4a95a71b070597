package java.util.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

final class LongPipeline extends Pipeline<Long, LongStream> implements LongStream {
    LongPipeline(Source source) { this(source, new Shared(false)); }
    LongPipeline(Source source, Shared shared) { super(source, shared); }

    static LongStream over(long[] elements) {
        Source indexes = Source.rangeClosed(0, elements.length - 1);
        return new LongPipeline(Stages.map(indexes, slot -> slot.accept(elements[slot.asInt()])));
    }

    LongStream then(Source next) { return new LongPipeline(next, shared); }

    public LongStream filter(LongPredicate test) {
        return then(Stages.filter(take(test), slot -> test.test(slot.asLong())));
    }

    public LongStream map(LongUnaryOperator mapper) {
        return then(Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsLong(slot.asLong()))));
    }

    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept((Object) mapper.apply(slot.asLong())));
        return new ObjectPipeline<>(mapped, shared);
    }

    public IntStream mapToInt(LongToIntFunction mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsInt(slot.asLong())));
        return new IntPipeline(mapped, shared);
    }

    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsDouble(slot.asLong())));
        return new DoublePipeline(mapped, shared);
    }

    public DoubleStream asDoubleStream() { return mapToDouble(element -> element); }
    public Stream<Long> boxed() { return mapToObj(Long::valueOf); }
    public LongStream distinct() { return filter(new HashSet<Long>()::add); }

    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return then(Stages.flatMap(take(mapper), slot -> mapper.apply(slot.asLong())));
    }

    public LongStream sorted() {
        return then(Stages.rearrange(take(), upstream -> {
            long[] elements = then(upstream).toArray();
            Arrays.sort(elements);
            return over(elements);
        }));
    }

    public LongStream peek(LongConsumer action) {
        return then(Stages.map(take(action), slot -> action.accept(slot.asLong())));
    }

    public LongStream takeWhile(LongPredicate test) {
        return then(Stages.takeWhile(take(test), slot -> test.test(slot.asLong())));
    }

    public LongStream dropWhile(LongPredicate test) {
        return then(Stages.dropWhile(take(test), slot -> test.test(slot.asLong())));
    }

    public void forEach(LongConsumer action) { drain(action, slot -> action.accept(slot.asLong())); }
    public void forEachOrdered(LongConsumer action) { forEach(action); }

    public long[] toArray() {
        Buffer buffer = new Buffer();
        forEach(buffer);
        return buffer.finish();
    }

    public long reduce(long identity, LongBinaryOperator accumulator) {
        Source elements = take(accumulator);
        long result = identity;
        Slot slot = new Slot();
        while (elements.advance(slot)) result = accumulator.applyAsLong(result, slot.asLong());
        return result;
    }

    public OptionalLong reduce(LongBinaryOperator accumulator) {
        Source elements = take(accumulator);
        Slot slot = new Slot();
        if (!elements.advance(slot)) return OptionalLong.empty();
        return OptionalLong.of(then(elements).reduce(slot.asLong(), accumulator));
    }

    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        drain(accumulator, slot -> accumulator.accept(container, slot.asLong()));
        return container;
    }

    public long sum() { return reduce(0, Long::sum); }
    public OptionalLong min() { return reduce(Math::min); }
    public OptionalLong max() { return reduce(Math::max); }

    public OptionalDouble average() {
        LongSummaryStatistics statistics = summaryStatistics();
        return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
    }

    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(LongPredicate test) { return finds(test, slot -> test.test(slot.asLong())); }
    public boolean allMatch(LongPredicate test) { return !finds(test, slot -> !test.test(slot.asLong())); }
    public boolean noneMatch(LongPredicate test) { return !anyMatch(test); }
    public OptionalLong findAny() { return findFirst(); }

    public OptionalLong findFirst() {
        Slot slot = first();
        return slot == null ? OptionalLong.empty() : OptionalLong.of(slot.asLong());
    }

    public PrimitiveIterator.OfLong iterator() { return Spliterators.iterator(spliterator()); }

    public Spliterator.OfLong spliterator() {
        Source elements = take();
        Slot slot = new Slot();
        long size = elements.size();
        return new Spliterators.AbstractLongSpliterator(estimateOf(size), flagsOf(size)) {
            public boolean tryAdvance(LongConsumer action) {
                Objects.requireNonNull(action);
                if (!elements.advance(slot)) return false;
                action.accept(slot.asLong());
                return true;
            }
        };
    }

    static final class Buffer implements LongStream.Builder {
        private long[] elements = new long[8];
        private int size;
        private boolean isBuilt;

        public LongStream build() { return over(finish()); }

        public void accept(long element) {
            if (isBuilt) throw new IllegalStateException();
            if (size == elements.length) elements = Arrays.copyOf(elements, size + (size >> 1));
            elements[size++] = element;
        }

        long[] finish() {
            if (isBuilt) throw new IllegalStateException();
            isBuilt = true;
            return Arrays.copyOf(elements, size);
        }
    }
}
