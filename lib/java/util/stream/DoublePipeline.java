package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

final class DoublePipeline extends Pipeline<Double, DoubleStream> implements DoubleStream {
    DoublePipeline(Source source) { this(source, new Shared(false)); }
    DoublePipeline(Source source, Shared shared) { super(source, shared); }

    static DoubleStream over(double[] elements) {
        Source indexes = Source.rangeClosed(0, elements.length - 1);
        return new DoublePipeline(Stages.map(indexes, slot -> slot.accept(elements[slot.asInt()])));
    }

    DoubleStream then(Source next) { return new DoublePipeline(next, shared); }

    public DoubleStream filter(DoublePredicate test) {
        return then(Stages.filter(take(test), slot -> test.test(slot.asDouble())));
    }

    public DoubleStream map(DoubleUnaryOperator mapper) {
        return then(Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsDouble(slot.asDouble()))));
    }

    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept((Object) mapper.apply(slot.asDouble())));
        return new ObjectPipeline<>(mapped, shared);
    }

    public IntStream mapToInt(DoubleToIntFunction mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsInt(slot.asDouble())));
        return new IntPipeline(mapped, shared);
    }

    public LongStream mapToLong(DoubleToLongFunction mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsLong(slot.asDouble())));
        return new LongPipeline(mapped, shared);
    }

    public Stream<Double> boxed() { return mapToObj(Double::valueOf); }
    public DoubleStream distinct() { return filter(new HashSet<Double>()::add); }

    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        return then(Stages.flatMap(take(mapper), slot -> mapper.apply(slot.asDouble())));
    }

    public DoubleStream sorted() {
        return then(Stages.rearrange(take(), upstream -> {
            double[] elements = then(upstream).toArray();
            Arrays.sort(elements);
            return over(elements);
        }));
    }

    public DoubleStream peek(DoubleConsumer action) {
        return then(Stages.map(take(action), slot -> action.accept(slot.asDouble())));
    }

    public DoubleStream takeWhile(DoublePredicate test) {
        return then(Stages.takeWhile(take(test), slot -> test.test(slot.asDouble())));
    }

    public DoubleStream dropWhile(DoublePredicate test) {
        return then(Stages.dropWhile(take(test), slot -> test.test(slot.asDouble())));
    }

    public void forEach(DoubleConsumer action) { drain(action, slot -> action.accept(slot.asDouble())); }
    public void forEachOrdered(DoubleConsumer action) { forEach(action); }

    public double[] toArray() {
        Buffer buffer = new Buffer();
        forEach(buffer);
        return buffer.finish();
    }

    public double reduce(double identity, DoubleBinaryOperator accumulator) {
        Source elements = take(accumulator);
        double result = identity;
        Slot slot = new Slot();
        while (elements.advance(slot)) result = accumulator.applyAsDouble(result, slot.asDouble());
        return result;
    }

    public OptionalDouble reduce(DoubleBinaryOperator accumulator) {
        Source elements = take(accumulator);
        Slot slot = new Slot();
        if (!elements.advance(slot)) return OptionalDouble.empty();
        return OptionalDouble.of(then(elements).reduce(slot.asDouble(), accumulator));
    }

    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        drain(accumulator, slot -> accumulator.accept(container, slot.asDouble()));
        return container;
    }

    public double sum() { return summaryStatistics().getSum(); }
    public OptionalDouble min() { return reduce(Math::min); }
    public OptionalDouble max() { return reduce(Math::max); }

    public OptionalDouble average() {
        DoubleSummaryStatistics statistics = summaryStatistics();
        return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
    }

    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(DoublePredicate test) { return finds(test, slot -> test.test(slot.asDouble())); }
    public boolean allMatch(DoublePredicate test) { return !finds(test, slot -> !test.test(slot.asDouble())); }
    public boolean noneMatch(DoublePredicate test) { return !anyMatch(test); }
    public OptionalDouble findAny() { return findFirst(); }

    public OptionalDouble findFirst() {
        Slot slot = first();
        return slot == null ? OptionalDouble.empty() : OptionalDouble.of(slot.asDouble());
    }

    public PrimitiveIterator.OfDouble iterator() { return Spliterators.iterator(spliterator()); }

    public Spliterator.OfDouble spliterator() {
        Source elements = take();
        Slot slot = new Slot();
        long size = elements.size();
        return new Spliterators.AbstractDoubleSpliterator(estimateOf(size), flagsOf(size)) {
            public boolean tryAdvance(DoubleConsumer action) {
                Objects.requireNonNull(action);
                if (!elements.advance(slot)) return false;
                action.accept(slot.asDouble());
                return true;
            }
        };
    }

    static final class Buffer implements DoubleStream.Builder {
        private double[] elements = new double[8];
        private int size;
        private boolean isBuilt;

        public DoubleStream build() { return over(finish()); }

        public void accept(double element) {
            if (isBuilt) throw new IllegalStateException();
            if (size == elements.length) elements = Arrays.copyOf(elements, size + (size >> 1));
            elements[size++] = element;
        }

        double[] finish() {
            if (isBuilt) throw new IllegalStateException();
            isBuilt = true;
            return Arrays.copyOf(elements, size);
        }
    }
}
