// The algorithms, wrappers and factories, and what each refuses.
import java.util.*;
import java.util.function.*;

class Main {
    record Person(String name, int age) {}

    public static void main(String[] args) {
        algorithms(new ArrayList<>(List.of(3, 1, 4, 1, 5, 9, 2, 6)));
        algorithms(new LinkedList<>(List.of(2, 7, 1, 8, 2, 8)));
        for (List<Integer> list : List.of(List.<Integer>of(), List.of(1), List.of(1, 2, 3), Arrays.asList(2, 1),
                Collections.<Integer>emptyList(), Collections.singletonList(1), Collections.nCopies(2, 1),
                Collections.unmodifiableList(new ArrayList<>(List.of(1))), new ArrayList<>(List.of(1, 2)),
                new LinkedList<>(List.of(1, 2)), new Vector<>(List.of(1, 2)),
                Collections.synchronizedList(new ArrayList<>(List.of(1))))) {
            print(list, list instanceof RandomAccess, list.hashCode(), list.toArray(new Integer[2]));
            show(() -> list.get(5));
            show(() -> list.contains(null));
            show(() -> list.remove((Integer) 8));
            show(() -> list.subList(1, 0));
            run(() -> list.add(7, 0));
            run(() -> list.sort(null));
            run(list::clear);
        }
        for (Map<String, Integer> map : List.of(Map.of("a", 1), Map.<String, Integer>of(), Map.copyOf(Map.of("a", 2)),
                Collections.singletonMap("a", 1), Collections.<String, Integer>emptyMap(),
                Collections.unmodifiableMap(new HashMap<>(Map.of("a", 1))))) {
            print(map, map.keySet(), map.values(), map.hashCode(), map.getOrDefault("b", 0));
            show(() -> map.get(null));
            show(() -> map.remove("b"));
            show(() -> map.merge("a", 1, Integer::sum));
            show(() -> map.entrySet().iterator().next().setValue(2) == 1);
        }
        show(() -> Set.of(1, 2, 1));
        show(() -> Map.of(1, 2, 1, 3));
        show(() -> List.of(1, null));
        show(() -> Set.copyOf(List.of(1, 1)).add(1));
        print(Map.ofEntries(Map.entry(1, 2), Map.entry(3, 4)).equals(Map.of(3, 4, 1, 2)), Collections.singleton(1));
        List raw = Collections.checkedList(new ArrayList<String>(), String.class);
        show(() -> raw.add("a") && raw.add(1));
        Queue<Integer> stack = Collections.asLifoQueue(new ArrayDeque<>());
        Set<Integer> set = Collections.newSetFromMap(new TreeMap<>());
        print(Collections.addAll(stack, 1, 2, 3), set.addAll(stack), stack.poll(), stack, set, raw);
        print(Collections.list(Collections.enumeration(set)), Collections.emptyIterator().hasNext());
        comparators();
        optionals();
    }

    static void algorithms(List<Integer> list) {
        Collections.reverse(list);
        Collections.rotate(list, -11);
        Collections.swap(list, 0, 3);
        print(list, Collections.min(list), Collections.max(list, Comparator.comparing(x -> x % 3)));
        Collections.shuffle(list, new Random(5));
        print(list, Collections.frequency(list, 1), Collections.disjoint(list, Set.of(9)));
        Collections.sort(list, Collections.reverseOrder());
        print(Collections.binarySearch(list, 7, Collections.reverseOrder()), Collections.replaceAll(list, 1, 2), list);
        print(Collections.indexOfSubList(list, List.of(2, 2)), Collections.lastIndexOfSubList(list, List.of(2, 2)));
        Collections.fill(list.subList(2, 4), 0);
        Collections.copy(list, List.of(-1));
        print(list, list.stream().mapToInt(x -> x).sum(), list.toArray(Integer[]::new));
        run(() -> Collections.copy(list, Collections.nCopies(20, 1)));
        run(() -> list.forEach(list::add));
        List<Integer> stale = list.subList(0, 1);
        list.add(1);
        show(stale::size);
    }

    static void comparators() {
        List<Person> people = Arrays.asList(new Person("b", 3), null, new Person("a", 3), new Person("cc", 1));
        Comparator<Person> byAge = Comparator.comparingInt(Person::age);
        for (Comparator<Person> order : List.of(byAge.reversed(), byAge.thenComparing(Person::name),
                byAge.thenComparing(Person::name, Comparator.reverseOrder()), byAge.thenComparingLong(Person::age),
                Comparator.<Person>comparingDouble(p -> -p.name().length()).thenComparingInt(Person::age))) {
            people.sort(Comparator.nullsFirst(order).reversed());
            print(people);
        }
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(new TreeMap<>(Map.of("a", 2, "b", 1)).entrySet());
        entries.sort(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
        print(entries, Comparator.<String>naturalOrder().reversed() == Comparator.<String>reverseOrder());
    }

    static void optionals() {
        for (Optional<String> o : List.of(Optional.of("ab"), Optional.<String>empty())) {
            print(o, o.map(String::length), o.filter(String::isEmpty), o.or(() -> Optional.of("c")), o.hashCode());
            print(o.flatMap(Optional::of), o.orElseGet(() -> "d"), o.stream().count());
            show(o::get);
            show(() -> o.orElseThrow(IllegalStateException::new));
        }
        print(OptionalInt.of(1), OptionalLong.empty().orElse(2), OptionalDouble.of(0).equals(OptionalDouble.empty()));
        show(OptionalDouble.empty()::getAsDouble);
        StringJoiner joiner = new StringJoiner("-", "<", ">").setEmptyValue("none");
        print(joiner.toString(), joiner.length(), joiner.add("").add(null).merge(joiner), joiner.length());
    }

    static void print(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static void show(Supplier<?> action) {
        try {
            print(action.get());
        } catch (RuntimeException e) {
            boolean fromVm = e instanceof NullPointerException || e instanceof ClassCastException;
            print(e.getClass().getSimpleName(), fromVm ? "" : e.getMessage());
        }
    }

    static void run(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
