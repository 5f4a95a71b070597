// The three primitive streams and their statistics.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Main {
    interface Action {
        void run() throws Exception;
    }

    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static IntStream someInts() { return IntStream.of(5, -3, 8, 5, 1); }
    static LongStream someLongs() { return LongStream.of(5, -3, 1L << 40, 5); }
    static DoubleStream someDoubles() { return DoubleStream.of(0.1, -0.0, 0.0, 0.7, 0.1); }

    static void ints() throws Exception {
        show(someInts().sum(), someInts().min(), someInts().max(), someInts().average(), IntStream.empty().average());
        show(someInts().sorted().distinct().toArray(), someInts().map(n -> -n).filter(n -> n < 0).boxed().toList());
        show(someInts().summaryStatistics(), IntStream.empty().summaryStatistics(), IntStream.of(1).findAny());
        show(someInts().asLongStream().sum(), someInts().asDoubleStream().sum(), someInts().mapToLong(n -> n).sum());
        show(IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).toArray(), IntStream.range(3, 1).count());
        show(IntStream.range(1, 4).flatMap(n -> IntStream.range(0, n)).toArray(),
                someInts().reduce(1, (a, b) -> a * b));
        show(IntStream.iterate(1, n -> n < 30, n -> n * 2).skip(1).dropWhile(n -> n < 5).toArray());
        show(IntStream.concat(IntStream.generate(() -> 1).limit(2), IntStream.builder().add(2).build()).toArray());
        show(someInts().anyMatch(n -> n < 0), someInts().allMatch(n -> n < 9), someInts().noneMatch(n -> n == 1));
        show(someInts().collect(ArrayList::new, List::add, List::addAll), someInts().mapMulti((n, out) -> {}).count());
        show(IntStream.range(0, 100_000).parallel().filter(n -> n % 7 == 0).mapToObj(n -> "" + n).count());
        IntStream.of(4).peek(System.out::println).forEachOrdered(System.out::println);
        PrimitiveIterator.OfInt iterator = someInts().iterator();
        show(iterator.nextInt(), iterator.next());
        show(StreamSupport.intStream(Spliterators.spliteratorUnknownSize(iterator, 0), false).toArray());
        show(Arrays.stream(new int[] {1, 2, 3}, 1, 3).sum(), Spliterators.emptyIntSpliterator().estimateSize());
        someInts().skip(4).spliterator().forEachRemaining((Consumer<Integer>) Main::show);
    }

    static void longs() throws Exception {
        show(someLongs().sum(), someLongs().min(), someLongs().max(), someLongs().average());
        show(someLongs().sorted().distinct().toArray(), someLongs().map(n -> -n).filter(n -> n < 0).boxed().toList());
        show(someLongs().summaryStatistics(), LongStream.of(1).findAny(), someLongs().mapToInt(n -> (int) n).sum());
        show(LongStream.rangeClosed(Long.MAX_VALUE - 1, Long.MAX_VALUE).toArray(), someLongs().asDoubleStream().sum());
        show(LongStream.range(Long.MIN_VALUE, Long.MAX_VALUE).limit(2).count(), LongStream.range(0, 1L << 50).count());
        show(LongStream.range(1, 4).flatMap(n -> LongStream.range(0, n)).toArray());
        show(LongStream.iterate(1, n -> n < 30, n -> n * 2).skip(1).dropWhile(n -> n < 5).toArray());
        show(LongStream.concat(LongStream.generate(() -> 1).limit(2), LongStream.builder().add(2).build()).toArray());
        show(someLongs().anyMatch(n -> n < 0), someLongs().allMatch(n -> n < 9), someLongs().noneMatch(n -> n == 1));
        show(someLongs().collect(ArrayList::new, List::add, List::addAll),
                someLongs().mapMulti((n, out) -> {}).count());
        LongStream.of(4).peek(System.out::println).forEachOrdered(System.out::println);
        show(StreamSupport.longStream(Spliterators.spliterator(someLongs().iterator(), 4, 0), false).toArray());
        show(Arrays.stream(new long[] {1, 2, 3}).sum(), Spliterators.emptyLongSpliterator().estimateSize());
    }

    static void doubles() throws Exception {
        show(someDoubles().sum(), someDoubles().min(), someDoubles().max(), someDoubles().average());
        show(someDoubles().sorted().distinct().toArray(),
                someDoubles().map(x -> -x).filter(x -> x < 0).boxed().toList());
        show(someDoubles().summaryStatistics(), DoubleStream.empty().summaryStatistics(), DoubleStream.of(1).findAny());
        show(DoubleStream.generate(() -> 0.1).limit(10).sum(), DoubleStream.of(1e308, 1e308, 1).sum());
        for (int seed = 0; seed < 20; seed++) show(new Random(seed).doubles(5, -100, 100).sum());
        show(someDoubles().mapToInt(x -> (int) (x * 10)).sum(), someDoubles().mapToLong(Math::round).sum());
        show(DoubleStream.iterate(1, x -> x > 0.1, x -> x / 2).dropWhile(x -> x > 0.6).toArray());
        show(DoubleStream.concat(DoubleStream.of(2).flatMap(DoubleStream::of), DoubleStream.builder().build()).sum());
        show(someDoubles().anyMatch(x -> x < 0), someDoubles().allMatch(x -> x < 9),
                someDoubles().noneMatch(x -> x > 0));
        show(someDoubles().collect(ArrayList::new, List::add, List::addAll), DoubleStream.of(1, Double.NaN).max());
        DoubleStream.of(4).mapMulti((x, out) -> out.accept(x)).peek(Main::show).forEachOrdered(Main::show);
        show(StreamSupport.doubleStream(Spliterators.spliterator(someDoubles().iterator(), 5, 0), false).toArray());
        show(Arrays.stream(new double[] {1, 2}).sum(), Spliterators.emptyDoubleSpliterator().estimateSize());
    }

    static void statistics() throws Exception {
        IntSummaryStatistics ints = new IntSummaryStatistics(2, 1, 3, 4);
        ints.combine(someInts().summaryStatistics());
        LongSummaryStatistics longs = new LongSummaryStatistics(2, 1, 3, 4);
        longs.accept(7);
        longs.combine(someLongs().summaryStatistics());
        DoubleSummaryStatistics doubles = new DoubleSummaryStatistics(2, 1, 3, 4);
        doubles.combine(someDoubles().summaryStatistics());
        show(ints, longs, doubles);
        fails(() -> new IntSummaryStatistics(-1, 0, 0, 0));
        fails(() -> new LongSummaryStatistics(1, 1, 0, 0));
    }

    public static void main(String[] args) throws Exception {
        ints();
        longs();
        doubles();
        statistics();
    }
}
