// The collectors, nested as programs nest them, which also tries type inference hard.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;
import static java.util.stream.Collectors.*;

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

    enum Team { RED, BLUE }
    record Person(String name, int age, Team team, double pay, List<String> skills) {}

    static Stream<Person> people() {
        return Stream.of(new Person("Ann", 31, Team.RED, 10.1, List.of("go", "c")),
                new Person("Bo", 25, Team.BLUE, 20.2, List.of()), new Person("Cy", 31, Team.RED, 30.3, List.of("c")));
    }

    static Stream<String> names() { return people().map(Person::name); }

    static void containers() throws Exception {
        TreeSet<String> sorted = names().collect(toCollection(TreeSet::new));
        List<? extends CharSequence> texts = names().collect(toList());
        List<Object> objects = names().collect(toCollection(LinkedList::new));
        show(sorted, texts, objects, names().collect(toSet()), names().collect(toUnmodifiableList()));
        show(names().collect(joining()), names().collect(joining(", ", "<", ">")),
                texts.stream().collect(joining("-")));
        show(names().collect(toUnmodifiableSet()).size(), people().collect(toMap(Person::name, Person::age)));
        show(people().collect(toMap(Person::age, p -> 1, Integer::sum, TreeMap::new)).firstEntry());
        show(names().collect(toMap(Function.identity(), String::length, (a, b) -> a, LinkedHashMap::new)).keySet());
        show(names().collect(toUnmodifiableMap(n -> n, n -> 1)).size(),
                names().collect(toConcurrentMap(n -> n, n -> 1)));
        show(names().collect(toUnmodifiableMap(n -> 0, n -> n, String::concat)));
        show(names().collect(toConcurrentMap(String::length, n -> n, String::concat)));
        show(names().collect(toConcurrentMap(n -> n, n -> 1, Math::max, ConcurrentSkipListMap::new)).lastKey());
        fails(() -> people().collect(toMap(Person::age, Person::name)));
        fails(() -> people().collect(groupingBy(p -> null)));
        fails(() -> names().collect(collectingAndThen(toList(), Collections::unmodifiableList)).clear());
    }

    static void reductions() throws Exception {
        show(people().collect(counting()), people().collect(summingInt(Person::age)));
        show(people().collect(summingLong(Person::age)), people().collect(summingDouble(Person::pay)));
        show(people().collect(averagingInt(Person::age)), people().collect(averagingLong(p -> p.age())));
        show(people().collect(averagingDouble(Person::pay)), people().collect(summarizingInt(Person::age)));
        show(people().collect(summarizingLong(Person::age)), people().collect(summarizingDouble(Person::pay)));
        show(names().collect(reducing("", String::concat)), names().collect(reducing(String::concat)));
        show(people().collect(reducing(0, Person::age, Integer::sum)), names().collect(minBy(String::compareTo)));
        double mean = people().collect(teeing(summingDouble(Person::pay), counting(), (sum, n) -> sum / n));
        Map.Entry<Long, String> both = names().collect(teeing(counting(), joining(), Map::entry));
        show(mean, both);
    }

    static void groups() throws Exception {
        Map<Integer, List<String>> byAge = people().collect(groupingBy(Person::age, mapping(Person::name, toList())));
        Map<Team, Map<Boolean, Long>> nested = people().collect(
                groupingBy(Person::team, () -> new EnumMap<>(Team.class),
                partitioningBy(p -> p.pay() > 15, counting())));
        var richest = people().collect(groupingBy(p -> p.team().name(), TreeMap::new,
                collectingAndThen(maxBy(Comparator.comparingDouble(Person::pay)), best -> best.get().name())));
        show(byAge, nested, richest, richest.firstEntry().getValue().length());
        show(people()
                .collect(groupingBy(Person::age, flatMapping(p -> p.skills().stream(), toCollection(TreeSet::new)))));
        show(people().collect(groupingBy(Person::age, filtering(p -> p.pay() < 15, mapping(Person::name, joining())))));
        show(people().collect(groupingBy(Person::age, groupingBy(p -> p.name().length(), summingInt(p -> p.age())))));
        show(names().collect(partitioningBy(String::isEmpty)), names().collect(groupingByConcurrent(String::length)));
        show(names().collect(groupingByConcurrent(String::length, ConcurrentSkipListMap::new, counting()))
                .firstEntry());
        Map<String, Long> ranked = people().flatMap(p -> p.skills().stream())
                .collect(groupingBy(Function.identity(), counting())).entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a, LinkedHashMap::new));
        show(ranked, Collections.max(ranked.entrySet(), Map.Entry.comparingByValue()).getKey());
        show(byAge.entrySet().stream().flatMap(e -> e.getValue().stream().map(n -> Map.entry(n, e.getKey())))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder())).map(e -> e.getKey() + e.getValue())
                .toList());
        show(IntStream.range(0, 3).mapToObj(i -> IntStream.range(0, i).toArray()).toArray(int[][]::new), 0);
        show(IntStream.range(0, 5).boxed().collect(groupingBy(i -> i % 2 == 0 ? "even" : "odd", averagingInt(i -> i))));
        show(people().collect(groupingBy(Person::age, collectingAndThen(toList(), list -> {
            list.sort(Comparator.comparing(Person::name, Comparator.reverseOrder()));
            return list.stream().map(Person::name).collect(toList());
        }))));
        Stream<Function<Integer, Integer>> steps = Stream.of(n -> n + 1, n -> n * 2);
        show(steps.reduce(Function.identity(), Function::andThen).apply(3));
    }

    static <T extends Comparable<? super T>> Collector<T, ?, List<T>> top(int count) {
        return Collector.of(PriorityQueue<T>::new, (heap, next) -> {
            heap.add(next);
            if (heap.size() > count) heap.poll();
        }, (a, b) -> a, heap -> heap.stream().sorted().collect(toList()));
    }

    static <A, R> R inHalves(Collector<String, A, R> collector) {
        A first = collector.supplier().get(), second = collector.supplier().get();
        collector.accumulator().accept(first, "a");
        collector.accumulator().accept(second, "b");
        return collector.finisher().apply(collector.combiner().apply(first, second));
    }

    static void custom() throws Exception {
        show(names().collect(top(2)));
        Collector<String, StringBuilder, StringBuilder> builder =
                Collector.of(StringBuilder::new, StringBuilder::append, StringBuilder::append);
        show(names().collect(builder), builder.characteristics());
        show(inHalves(toList()), inHalves(counting()), inHalves(groupingBy(String::length)));
        show(inHalves(toMap(s -> s, s -> 1)), inHalves(partitioningBy("a"::equals)),
                inHalves(reducing(String::concat)));
    }

    public static void main(String[] args) throws Exception {
        containers();
        reductions();
        groups();
        custom();
    }
}
