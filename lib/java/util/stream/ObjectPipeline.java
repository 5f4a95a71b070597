package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import tamp.internal.Backing;

final class ObjectPipeline<T> extends Pipeline<T, Stream<T>> implements Stream<T> {
    ObjectPipeline(Source source) { this(source, new Shared(false)); }
    ObjectPipeline(Source source, Shared shared) { super(source, shared); }

    static <T> Stream<T> over(Object[] elements) {
        Source indexes = Source.rangeClosed(0, elements.length - 1);
        return new ObjectPipeline<>(Stages.map(indexes, slot -> slot.accept(elements[slot.asInt()])));
    }

    Stream<T> then(Source next) { return new ObjectPipeline<>(next, shared); }
    private T in(Slot slot) { return slot.asObject(); }

    public Stream<T> filter(Predicate<? super T> test) {
        return then(Stages.filter(take(test), slot -> test.test(in(slot))));
    }

    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept((Object) mapper.apply(in(slot))));
        return new ObjectPipeline<>(mapped, shared);
    }

    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        return new IntPipeline(Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsInt(in(slot)))), shared);
    }

    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        return new LongPipeline(Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsLong(in(slot)))), shared);
    }

    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        Source mapped = Stages.map(take(mapper), slot -> slot.accept(mapper.applyAsDouble(in(slot))));
        return new DoublePipeline(mapped, shared);
    }

    private Source flattened(Function<? super T, ? extends BaseStream<?, ?>> mapper) {
        return Stages.flatMap(take(mapper), slot -> mapper.apply(in(slot)));
    }

    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return new ObjectPipeline<>(flattened(mapper), shared);
    }

    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return new IntPipeline(flattened(mapper), shared);
    }

    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return new LongPipeline(flattened(mapper), shared);
    }

    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return new DoublePipeline(flattened(mapper), shared);
    }

    public Stream<T> distinct() { return filter(new HashSet<T>()::add); }
    public Stream<T> sorted() { return sorted((a, b) -> ((Comparable<T>) a).compareTo(b)); }

    public Stream<T> sorted(Comparator<? super T> order) {
        return then(Stages.rearrange(take(order), upstream -> {
            Object[] elements = then(upstream).toArray();
            Arrays.sort(elements, (Comparator<Object>) order);
            return over(elements);
        }));
    }

    public Stream<T> peek(Consumer<? super T> action) {
        return then(Stages.map(take(action), slot -> action.accept(in(slot))));
    }

    public Stream<T> takeWhile(Predicate<? super T> test) {
        return then(Stages.takeWhile(take(test), slot -> test.test(in(slot))));
    }

    public Stream<T> dropWhile(Predicate<? super T> test) {
        return then(Stages.dropWhile(take(test), slot -> test.test(in(slot))));
    }

    public void forEach(Consumer<? super T> action) { drain(action, slot -> action.accept(in(slot))); }
    public void forEachOrdered(Consumer<? super T> action) { forEach(action); }
    public Object[] toArray() { return gather().toArray(); }
    public List<T> toList() { return Collections.unmodifiableList(gather()); }

    public <A> A[] toArray(IntFunction<A[]> generator) {
        List<T> elements = gather();
        return elements.toArray(generator.apply(elements.size()));
    }

    private List<T> gather() {
        List<T> elements = new ArrayList<>();
        forEach(elements::add);
        return elements;
    }

    public T reduce(T identity, BinaryOperator<T> accumulator) { return reduce(identity, accumulator, accumulator); }

    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        Source elements = take(accumulator);
        Slot slot = new Slot();
        return elements.advance(slot) ? Optional.of(then(elements).reduce(in(slot), accumulator)) : Optional.empty();
    }

    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        Objects.requireNonNull(combiner);
        Source elements = take(accumulator);
        U result = identity;
        for (Slot slot = new Slot(); elements.advance(slot); ) result = accumulator.apply(result, in(slot));
        return result;
    }

    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        return accumulate(supplier.get(), accumulator);
    }

    public <R, A> R collect(Collector<? super T, A, R> collector) {
        A container = accumulate(collector.supplier().get(), collector.accumulator());
        return BasicCollector.finish(collector, container);
    }

    private <A> A accumulate(A container, BiConsumer<A, ? super T> accumulator) {
        drain(accumulator, slot -> accumulator.accept(container, in(slot)));
        return container;
    }

    public Optional<T> min(Comparator<? super T> order) { return reduce(BinaryOperator.minBy(order)); }
    public Optional<T> max(Comparator<? super T> order) { return reduce(BinaryOperator.maxBy(order)); }
    public boolean anyMatch(Predicate<? super T> test) { return finds(test, slot -> test.test(in(slot))); }
    public boolean allMatch(Predicate<? super T> test) { return !finds(test, slot -> !test.test(in(slot))); }
    public boolean noneMatch(Predicate<? super T> test) { return !anyMatch(test); }
    public Optional<T> findAny() { return findFirst(); }

    public Optional<T> findFirst() {
        Slot slot = first();
        return slot == null ? Optional.empty() : Optional.of(in(slot));
    }

    public Iterator<T> iterator() { return Spliterators.iterator(spliterator()); }

    public Spliterator<T> spliterator() {
        Source elements = take();
        Slot slot = new Slot();
        long size = elements.size();
        return new Spliterators.AbstractSpliterator<T>(estimateOf(size), flagsOf(size)) {
            public boolean tryAdvance(Consumer<? super T> action) {
                Objects.requireNonNull(action);
                if (!elements.advance(slot)) return false;
                action.accept(in(slot));
                return true;
            }
        };
    }

    static final class Buffer<T> implements Stream.Builder<T> {
        @Backing private final List<T> elements = new ArrayList<>();
        private boolean isBuilt;

        public void accept(T element) {
            if (isBuilt) throw new IllegalStateException();
            elements.add(element);
        }

        public Stream<T> build() {
            if (isBuilt) throw new IllegalStateException();
            isBuilt = true;
            return over(elements.toArray());
        }
    }
}
