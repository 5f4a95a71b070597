package java.util.stream;

import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate test);
    IntStream map(IntUnaryOperator mapper);
    <U> Stream<U> mapToObj(IntFunction<? extends U> mapper);
    LongStream mapToLong(IntToLongFunction mapper);
    DoubleStream mapToDouble(IntToDoubleFunction mapper);
    LongStream asLongStream();
    DoubleStream asDoubleStream();
    Stream<Integer> boxed();
    IntStream flatMap(IntFunction<? extends IntStream> mapper);
    IntStream distinct();
    IntStream sorted();
    IntStream peek(IntConsumer action);
    IntStream limit(long most);
    IntStream skip(long count);
    IntStream takeWhile(IntPredicate test);
    IntStream dropWhile(IntPredicate test);

    void forEach(IntConsumer action);
    void forEachOrdered(IntConsumer action);
    int[] toArray();
    int reduce(int identity, IntBinaryOperator accumulator);
    OptionalInt reduce(IntBinaryOperator accumulator);
    <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);
    int sum();
    OptionalInt min();
    OptionalInt max();
    long count();
    OptionalDouble average();
    IntSummaryStatistics summaryStatistics();
    boolean anyMatch(IntPredicate test);
    boolean allMatch(IntPredicate test);
    boolean noneMatch(IntPredicate test);
    OptionalInt findFirst();
    OptionalInt findAny();
    PrimitiveIterator.OfInt iterator();
    Spliterator.OfInt spliterator();

    default IntStream mapMulti(IntMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(element -> {
            Builder results = builder();
            mapper.accept(element, results);
            return results.build();
        });
    }

    static Builder builder() { return new IntPipeline.Buffer(); }
    static IntStream empty() { return of(new int[0]); }
    static IntStream of(int element) { return of(new int[] {element}); }
    static IntStream of(int... elements) { return IntPipeline.over(elements); }
    static IntStream range(int from, int to) { return from < to ? rangeClosed(from, to - 1) : empty(); }
    static IntStream rangeClosed(int first, int last) { return new IntPipeline(Source.rangeClosed(first, last)); }

    static IntStream iterate(int seed, IntUnaryOperator next) {
        Objects.requireNonNull(next);
        return new IntPipeline(Source.iterate(
                slot -> slot.accept(seed), slot -> slot.accept(next.applyAsInt(slot.asInt()))));
    }

    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        return iterate(seed, next).takeWhile(hasNext);
    }

    static IntStream generate(IntSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new IntPipeline(Source.generate(slot -> slot.accept(supplier.getAsInt())));
    }

    static IntStream concat(IntStream first, IntStream second) {
        return new IntPipeline(Pipeline.concat(first, second), Pipeline.sharedByBoth(first, second));
    }

    interface Builder extends IntConsumer {
        void accept(int element);
        IntStream build();

        default Builder add(int element) {
            accept(element);
            return this;
        }
    }

    @FunctionalInterface
    interface IntMapMultiConsumer {
        void accept(int element, IntConsumer results);
    }
}
