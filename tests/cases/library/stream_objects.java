// Streams of objects: sources, stages, laziness, closing, and spliterators.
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

    static Stream<String> words() { return Stream.of("pear", "fig", "apple", "fig", "kiwi"); }

    static void stages() throws Exception {
        show(words().filter(w -> w.length() > 3).map(String::toUpperCase).toList(), words().distinct().toList());
        show(words().sorted().toList(), words().sorted(Comparator.comparing(String::length).reversed()).toList());
        show(words().skip(1).limit(2).toList(), words().skip(9).toList(), words().limit(0).toList());
        show(words().takeWhile(w -> w.length() < 5).toList(), words().dropWhile(w -> w.length() < 5).toList());
        show(words().flatMap(w -> w.length() == 3 ? null : Stream.of(w, w.length())).toList());
        show(words().mapToInt(String::length).sum(), words().mapToLong(String::hashCode).max());
        show(words().mapToDouble(w -> w.length() / 2.0).toArray(), words().flatMapToInt(String::chars).sum());
        show(words().flatMapToLong(w -> LongStream.of(1, 2)).sum(), words().flatMapToDouble(w -> null).sum());
        show(words().<Character>mapMulti((w, out) -> out.accept(w.charAt(0))).toList());
        show(words().mapMultiToInt((w, out) -> out.accept(1)).sum(), words().mapMultiToLong((w, out) -> {}).sum());
        show(words().mapMultiToDouble((w, out) -> out.accept(0.5)).sum());
    }

    static void terminals() throws Exception {
        show(words().reduce("", String::concat), words().reduce((a, b) -> b),
                Stream.<String>empty().reduce((a, b) -> a));
        show(words().reduce(0, (n, w) -> n + w.length(), Integer::sum), words().count());
        show(words().min(Comparator.comparingInt(String::length)), words().max(Comparator.naturalOrder()));
        show(words().anyMatch("fig"::equals), words().allMatch("fig"::equals), words().noneMatch(String::isEmpty));
        show(words().findFirst(), words().skip(5).findAny(), words().toArray(), words().toArray(String[]::new));
        show(words().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append).reverse());
        show(words().parallel().map(String::length).isParallel(), words().parallel().sequential().isParallel());
        show(Stream.of(1, null).toList(), Stream.ofNullable(null).count(), Stream.ofNullable(1).unordered().count());
        show(Stream.builder().add(1).add("a").build().toList(), Stream.concat(words(), Stream.of(1)).toList());
        show(Stream.of(new int[] {1, 2}).count(), Stream.of(Optional.of(1)).flatMap(Optional::stream).toList());
        fails(() -> words().toList().add("x"));
        fails(() -> words().limit(-1));
        fails(() -> Stream.of((Object) null).findFirst());
        fails(() -> words().map(null));
    }

    static void laziness() throws Exception {
        List<Object> seen = new ArrayList<>();
        show(words().peek(seen::add).filter(w -> w.startsWith("a")).findFirst(), seen);
        seen.clear();
        show(words().peek(seen::add).sorted().skip(1).count(), seen);
        show(Stream.iterate(1, n -> n * 2).peek(seen::add).limit(4).toList(), seen);
        show(Stream.iterate(1, n -> n < 50, n -> n * 3).toList(), Stream.generate(() -> "x").limit(2).toList());
        show(Stream.of(1, 2).flatMap(n -> Stream.iterate(n, m -> m + 1)).limit(3).toList());
        show(Stream.iterate(new int[] {0, 1}, f -> new int[] {f[1], f[0] + f[1]}).limit(8).map(f -> f[0]).toList());
        List<String> growing = new ArrayList<>(List.of("a"));
        Stream<String> late = growing.stream();
        growing.add("b");
        late.forEachOrdered(System.out::println);
        fails(() -> late.count());
        fails(() -> growing.stream().forEach(growing::add));
    }

    static void closing() throws Exception {
        try (Stream<Integer> lengths = words().onClose(() -> show("first")).map(String::length)) {
            show(lengths.onClose(() -> show("second")).count());
        }
        Stream.of(1).flatMap(n -> Stream.of(n).onClose(() -> show("inner"))).forEach(Main::show);
        Stream.concat(words().onClose(() -> show("left")), words().onClose(() -> show("right"))).close();
        try {
            words().onClose(() -> { throw new IllegalStateException("a"); })
                    .onClose(() -> { throw new IllegalStateException("b"); }).close();
        } catch (IllegalStateException e) {
            show(e, e.getSuppressed());
        }
    }

    static void spliterators() throws Exception {
        Iterator<String> iterator = words().iterator();
        show(iterator.next(), iterator.hasNext(), iterator.next());
        Spliterator<String> rest = Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED);
        show(rest.getExactSizeIfKnown(), StreamSupport.stream(rest, false).toList());
        Iterable<String> iterable = words()::iterator;
        show(StreamSupport.stream(iterable.spliterator(), true).count(), words().spliterator().getExactSizeIfKnown());
        Spliterator<Integer> countdown = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, 0) {
            int left = 3;

            public boolean tryAdvance(Consumer<? super Integer> action) {
                if (left > 0) action.accept(left);
                return left-- > 0;
            }
        };
        show(StreamSupport.stream(countdown, false).toList(), Spliterators.emptySpliterator().estimateSize());
        Spliterators.spliterator(List.of(7).iterator(), 1, 0).forEachRemaining(Main::show);
        fails(() -> Spliterators.spliterator(new Object[1], 1, 0, 0));
        fails(() -> Stream.empty().iterator().next());
    }

    public static void main(String[] args) throws Exception {
        stages();
        terminals();
        laziness();
        closing();
        spliterators();
    }
}
