package java.util.stream;

import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate test);
    LongStream map(LongUnaryOperator mapper);
    <U> Stream<U> mapToObj(LongFunction<? extends U> mapper);
    IntStream mapToInt(LongToIntFunction mapper);
    DoubleStream mapToDouble(LongToDoubleFunction mapper);
    DoubleStream asDoubleStream();
    Stream<Long> boxed();
    LongStream flatMap(LongFunction<? extends LongStream> mapper);
    LongStream distinct();
    LongStream sorted();
    LongStream peek(LongConsumer action);
    LongStream limit(long most);
    LongStream skip(long count);
    LongStream takeWhile(LongPredicate test);
    LongStream dropWhile(LongPredicate test);

    void forEach(LongConsumer action);
    void forEachOrdered(LongConsumer action);
    long[] toArray();
    long reduce(long identity, LongBinaryOperator accumulator);
    OptionalLong reduce(LongBinaryOperator accumulator);
    <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);
    long sum();
    OptionalLong min();
    OptionalLong max();
    long count();
    OptionalDouble average();
    LongSummaryStatistics summaryStatistics();
    boolean anyMatch(LongPredicate test);
    boolean allMatch(LongPredicate test);
    boolean noneMatch(LongPredicate test);
    OptionalLong findFirst();
    OptionalLong findAny();
    PrimitiveIterator.OfLong iterator();
    Spliterator.OfLong spliterator();

    default LongStream mapMulti(LongMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(element -> {
            Builder results = builder();
            mapper.accept(element, results);
            return results.build();
        });
    }

    static Builder builder() { return new LongPipeline.Buffer(); }
    static LongStream empty() { return of(new long[0]); }
    static LongStream of(long element) { return of(new long[] {element}); }
    static LongStream of(long... elements) { return LongPipeline.over(elements); }
    static LongStream range(long from, long to) { return from < to ? rangeClosed(from, to - 1) : empty(); }
    static LongStream rangeClosed(long first, long last) { return new LongPipeline(Source.rangeClosed(first, last)); }

    static LongStream iterate(long seed, LongUnaryOperator next) {
        Objects.requireNonNull(next);
        return new LongPipeline(Source.iterate(
                slot -> slot.accept(seed), slot -> slot.accept(next.applyAsLong(slot.asLong()))));
    }

    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        return iterate(seed, next).takeWhile(hasNext);
    }

    static LongStream generate(LongSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new LongPipeline(Source.generate(slot -> slot.accept(supplier.getAsLong())));
    }

    static LongStream concat(LongStream first, LongStream second) {
        return new LongPipeline(Pipeline.concat(first, second), Pipeline.sharedByBoth(first, second));
    }

    interface Builder extends LongConsumer {
        void accept(long element);
        LongStream build();

        default Builder add(long element) {
            accept(element);
            return this;
        }
    }

    @FunctionalInterface
    interface LongMapMultiConsumer {
        void accept(long element, LongConsumer results);
    }
}
