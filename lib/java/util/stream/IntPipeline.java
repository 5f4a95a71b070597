package java.util.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

final class IntPipeline extends Pipeline<Integer, IntStream> implements IntStream {
    IntPipeline(Source source) { this(source, new Shared(false)); }
    IntPipeline(Source source, Shared shared) { super(source, shared); }

    static IntStream over(int[] elements) {
        Source indexes = Source.rangeClosed(0, elements.length - 1);
        return new IntPipeline(Stages.map(indexes, slot -> slot.accept(elements[slot.asInt()])));
    }

    IntStream then(Source next) { return new IntPipeline(next, shared); }

    public IntStream filter(IntPredicate test) {
        return then(Stages.filter(take(test), slot -> test.test(slot.asInt())));
    }

    public IntStream map(IntUnaryOperator mapper) {
        return then(Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsInt(slot.asInt()))));
    }

    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept((Object) mapper.apply(slot.asInt())));
        return new ObjectPipeline<>(mapped, shared);
    }

    public LongStream mapToLong(IntToLongFunction mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsLong(slot.asInt())));
        return new LongPipeline(mapped, shared);
    }

    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsDouble(slot.asInt())));
        return new DoublePipeline(mapped, shared);
    }

    public LongStream asLongStream() { return new LongPipeline(take(), shared); }
    public DoubleStream asDoubleStream() { return mapToDouble(element -> element); }
    public Stream<Integer> boxed() { return mapToObj(Integer::valueOf); }
    public IntStream distinct() { return filter(new HashSet<Integer>()::add); }

    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        return then(Stages.flatMap(take(mapper), slot -> mapper.apply(slot.asInt())));
    }

    public IntStream sorted() {
        return then(Stages.rearrange(take(), upstream -> {
            int[] elements = then(upstream).toArray();
            Arrays.sort(elements);
            return over(elements);
        }));
    }

    public IntStream peek(IntConsumer action) {
        return then(Stages.map(take(action), slot -> action.accept(slot.asInt())));
    }

    public IntStream takeWhile(IntPredicate test) {
        return then(Stages.takeWhile(take(test), slot -> test.test(slot.asInt())));
    }

    public IntStream dropWhile(IntPredicate test) {
        return then(Stages.dropWhile(take(test), slot -> test.test(slot.asInt())));
    }

    public void forEach(IntConsumer action) { drain(action, slot -> action.accept(slot.asInt())); }
    public void forEachOrdered(IntConsumer action) { forEach(action); }

    public int[] toArray() {
        Buffer buffer = new Buffer();
        forEach(buffer);
        return buffer.finish();
    }

    public int reduce(int identity, IntBinaryOperator accumulator) {
        Source elements = take(accumulator);
        int result = identity;
        Slot slot = new Slot();
        while (elements.advance(slot)) result = accumulator.applyAsInt(result, slot.asInt());
        return result;
    }

    public OptionalInt reduce(IntBinaryOperator accumulator) {
        Source elements = take(accumulator);
        Slot slot = new Slot();
        if (!elements.advance(slot)) return OptionalInt.empty();
        return OptionalInt.of(then(elements).reduce(slot.asInt(), accumulator));
    }

    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        drain(accumulator, slot -> accumulator.accept(container, slot.asInt()));
        return container;
    }

    public int sum() { return reduce(0, Integer::sum); }
    public OptionalInt min() { return reduce(Math::min); }
    public OptionalInt max() { return reduce(Math::max); }

    public OptionalDouble average() {
        IntSummaryStatistics statistics = summaryStatistics();
        return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
    }

    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics statistics = new IntSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(IntPredicate test) { return finds(test, slot -> test.test(slot.asInt())); }
    public boolean allMatch(IntPredicate test) { return !finds(test, slot -> !test.test(slot.asInt())); }
    public boolean noneMatch(IntPredicate test) { return !anyMatch(test); }
    public OptionalInt findAny() { return findFirst(); }

    public OptionalInt findFirst() {
        Slot slot = first();
        return slot == null ? OptionalInt.empty() : OptionalInt.of(slot.asInt());
    }

    public PrimitiveIterator.OfInt iterator() { return Spliterators.iterator(spliterator()); }

    public Spliterator.OfInt spliterator() {
        Source elements = take();
        Slot slot = new Slot();
        long size = elements.size();
        return new Spliterators.AbstractIntSpliterator(estimateOf(size), flagsOf(size)) {
            public boolean tryAdvance(IntConsumer action) {
                Objects.requireNonNull(action);
                if (!elements.advance(slot)) return false;
                action.accept(slot.asInt());
                return true;
            }
        };
    }

    static final class Buffer implements IntStream.Builder {
        private int[] elements = new int[8];
        private int size;
        private boolean isBuilt;

        public IntStream build() { return over(finish()); }

        public void accept(int element) {
            if (isBuilt) throw new IllegalStateException();
            if (size == elements.length) elements = Arrays.copyOf(elements, size + (size >> 1));
            elements[size++] = element;
        }

        int[] finish() {
            if (isBuilt) throw new IllegalStateException();
            isBuilt = true;
            return Arrays.copyOf(elements, size);
        }
    }
}
