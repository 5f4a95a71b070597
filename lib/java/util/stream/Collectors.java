package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

public final class Collectors {
    private Collectors() {}

    /** The mutable container of a reduction. */
    private static final class Box<T> {
        T value;
        boolean isFilled;

        Box() {}

        Box(T value) {
            this.value = value;
            isFilled = true;
        }

        void fold(T element, BinaryOperator<T> operator) {
            value = isFilled ? operator.apply(value, element) : element;
            isFilled = true;
        }

        Box<T> merge(Box<T> other, BinaryOperator<T> operator) {
            if (other.isFilled) fold(other.value, operator);
            return this;
        }
    }

    /** The containers of two collectors that run side by side. */
    private static final class Pair<A, B> {
        final A first;
        final B second;

        Pair(A first, B second) {
            this.first = first;
            this.second = second;
        }
    }

    private static <A> BinaryOperator<A> intoFirst(BiConsumer<A, A> merge) {
        return (first, second) -> {
            merge.accept(first, second);
            return first;
        };
    }

    // Collections and text

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
        return Collector.<T, C>of(factory, Collection::add, intoFirst(Collection::addAll));
    }

    public static <T> Collector<T, ?, List<T>> toList() { return toCollection(ArrayList::new); }
    public static <T> Collector<T, ?, Set<T>> toSet() { return toCollection(HashSet::new); }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), List::copyOf);
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toSet(), Set::copyOf);
    }

    public static Collector<CharSequence, ?, String> joining() { return joining(""); }

    public static Collector<CharSequence, ?, String> joining(CharSequence separator) {
        return joining(separator, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(
            CharSequence separator, CharSequence prefix, CharSequence suffix) {
        return Collector.of(() -> new StringJoiner(separator, prefix, suffix),
                StringJoiner::add, StringJoiner::merge, StringJoiner::toString);
    }

    // Adapters

    private static <T, A, R> Collector<T, A, R> feeding(Collector<?, A, R> downstream, BiConsumer<A, T> accumulator) {
        return Collector.of(downstream.supplier(), accumulator, downstream.combiner(),
                container -> BasicCollector.finish(downstream, container));
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(
            Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return feeding(downstream, (container, element) -> add.accept(container, mapper.apply(element)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
            Function<? super T, ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return feeding(downstream, (container, element) -> {
            try (Stream<? extends U> results = mapper.apply(element)) {
                if (results != null) results.forEach(result -> add.accept(container, result));
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(
            Predicate<? super T> test, Collector<? super T, A, R> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return feeding(downstream, (container, element) -> {
            if (test.test(element)) add.accept(container, element);
        });
    }

    public static <T, A, R, F> Collector<T, A, F> collectingAndThen(
            Collector<T, A, R> downstream, Function<R, F> finisher) {
        return Collector.of(downstream.supplier(), downstream.accumulator(), downstream.combiner(),
                container -> finisher.apply(BasicCollector.finish(downstream, container)));
    }

    public static <T, R1, R2, R> Collector<T, ?, R> teeing(Collector<? super T, ?, R1> first,
            Collector<? super T, ?, R2> second, BiFunction<? super R1, ? super R2, R> merger) {
        return both(first, second, Objects.requireNonNull(merger, "merger"));
    }

    private static <T, A, B, R1, R2, R> Collector<T, Pair<A, B>, R> both(Collector<? super T, A, R1> first,
            Collector<? super T, B, R2> second, BiFunction<? super R1, ? super R2, R> merger) {
        return Collector.of(
                () -> new Pair<>(first.supplier().get(), second.supplier().get()),
                (pair, element) -> {
                    first.accumulator().accept(pair.first, element);
                    second.accumulator().accept(pair.second, element);
                },
                combinerOfBoth(first, second),
                pair -> merger.apply(
                        BasicCollector.finish(first, pair.first), BasicCollector.finish(second, pair.second)));
    }

    private static <A, B> BinaryOperator<Pair<A, B>> combinerOfBoth(
            Collector<?, A, ?> first, Collector<?, B, ?> second) {
        return (a, b) -> new Pair<>(
                first.combiner().apply(a.first, b.first), second.combiner().apply(a.second, b.second));
    }

    // Reductions

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return reducing(identity, element -> element, operator);
    }

    public static <T, U> Collector<T, ?, U> reducing(
            U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> operator) {
        return Collector.<T, Box<U>, U>of(() -> new Box<>(identity),
                (box, element) -> box.fold(mapper.apply(element), operator),
                (a, b) -> a.merge(b, operator), box -> box.value);
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        return Collector.<T, Box<T>, Optional<T>>of(Box::new, (box, element) -> box.fold(element, operator),
                (a, b) -> a.merge(b, operator), box -> Optional.ofNullable(box.value));
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.maxBy(order));
    }

    public static <T> Collector<T, ?, Long> counting() { return summingLong(element -> 1); }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summingLong(mapper::applyAsInt), Long::intValue);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return Collector.<T, long[], Long>of(() -> new long[1], (sum, element) -> sum[0] += mapper.applyAsLong(element),
                intoFirst((a, b) -> a[0] += b[0]), sum -> sum[0]);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(summarizingDouble(mapper), DoubleSummaryStatistics::getSum);
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return collectingAndThen(summarizingInt(mapper), IntSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return collectingAndThen(summarizingLong(mapper), LongSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(summarizingDouble(mapper), DoubleSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> mapper) {
        return Collector.of(IntSummaryStatistics::new, (all, element) -> all.accept(mapper.applyAsInt(element)),
                intoFirst(IntSummaryStatistics::combine));
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> mapper) {
        return Collector.of(LongSummaryStatistics::new, (all, element) -> all.accept(mapper.applyAsLong(element)),
                intoFirst(LongSummaryStatistics::combine));
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> mapper) {
        return Collector.of(DoubleSummaryStatistics::new, (all, element) -> all.accept(mapper.applyAsDouble(element)),
                intoFirst(DoubleSummaryStatistics::combine));
    }

    // Groups

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, HashMap::new, downstream);
    }

    /** The map holds each group's container until the end, when the results replace them. */
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        Function<K, A> newGroup = key -> downstream.supplier().get();
        return Collector.<T, Map<K, A>, M>of(
                () -> (Map<K, A>) factory.get(),
                (groups, element) -> {
                    K key = Objects.requireNonNull(classifier.apply(element), "element cannot be mapped to a null key");
                    add.accept(groups.computeIfAbsent(key, newGroup), element);
                },
                mergingMaps(downstream.combiner()),
                groups -> {
                    groups.replaceAll((key, group) -> (A) BasicCollector.finish(downstream, group));
                    return (M) groups;
                });
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier) {
        return groupingByConcurrent(classifier, toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, ConcurrentHashMap::new, downstream);
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, factory, downstream);
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test) {
        return partitioningBy(test, toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
            Predicate<? super T> test, Collector<? super T, A, D> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return Collector.<T, Pair<A, A>, Map<Boolean, D>>of(
                () -> new Pair<>(downstream.supplier().get(), downstream.supplier().get()),
                (pair, element) -> add.accept(test.test(element) ? pair.second : pair.first, element),
                combinerOfBoth(downstream, downstream),
                pair -> {
                    Map<Boolean, D> parts = new HashMap<>();
                    parts.put(false, BasicCollector.finish(downstream, pair.first));
                    parts.put(true, BasicCollector.finish(downstream, pair.second));
                    return Collections.unmodifiableMap(parts);
                });
    }

    // Maps

    private static <K, V, M extends Map<K, V>> BinaryOperator<M> mergingMaps(BinaryOperator<V> merge) {
        return intoFirst((first, second) -> second.forEach((key, value) -> first.merge(key, value, merge)));
    }

    private static <K, V> void putUnique(Map<K, V> map, K key, V value) {
        V earlier = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (earlier == null) return;
        throw new IllegalStateException(
                "Duplicate key " + key + " (attempted merging values " + earlier + " and " + value + ")");
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toUniqueKeys(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, Supplier<M> factory) {
        return Collector.<T, M>of(factory,
                (map, element) -> putUnique(map, keys.apply(element), values.apply(element)),
                intoFirst((first, second) -> second.forEach((key, value) -> putUnique(first, key, value))));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values) {
        return toUniqueKeys(keys, values, HashMap::new);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, BinaryOperator<U> merge) {
        return toMap(keys, values, merge, HashMap::new);
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(Function<? super T, ? extends K> keys,
            Function<? super T, ? extends U> values, BinaryOperator<U> merge, Supplier<M> factory) {
        return Collector.<T, M>of(factory,
                (map, element) -> map.merge(keys.apply(element), values.apply(element), merge), mergingMaps(merge));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values) {
        return collectingAndThen(Collectors.<T, K, U>toMap(keys, values), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, BinaryOperator<U> merge) {
        return collectingAndThen(Collectors.<T, K, U>toMap(keys, values, merge), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values) {
        return toUniqueKeys(keys, values, ConcurrentHashMap::new);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, BinaryOperator<U> merge) {
        return toMap(keys, values, merge, ConcurrentHashMap::new);
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> keys, Function<? super T, ? extends U> values, BinaryOperator<U> merge,
            Supplier<M> factory) {
        return toMap(keys, values, merge, factory);
    }
}
