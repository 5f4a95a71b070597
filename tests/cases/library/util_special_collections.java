// The legacy, enum and identity collections, and the abstract bases as a program extends them.
import java.io.*;
import java.util.*;
import java.util.function.*;

class Main {
    enum Day { MON, TUE { }, WED, THU }

    /** Its methods share names with package-private ones of the library, and so override nothing. */
    static class Cache extends LinkedHashMap<Integer, String> {
        Cache() { super(4, 0.75f, true); }

        protected boolean removeEldestEntry(Map.Entry<Integer, String> eldest) { return size() > 2; }
        void afterNodeAdded() { throw new IllegalStateException(); }
    }

    public static void main(String[] args) throws IOException {
        vectors();
        enums();
        maps();
        bases();
        properties();
    }

    static void vectors() {
        Stack<String> stack = new Stack<>();
        show(stack::pop);
        show(stack::firstElement);
        for (String s : List.of("a", "b", "a")) stack.push(s);
        stack.insertElementAt("c", 1);
        stack.setElementAt("d", 0);
        print(stack, stack.search("c"), stack.peek(), stack.lastElement(), stack.indexOf("a", 1), stack.capacity());
        show(() -> stack.elementAt(9));
        show(() -> stack.lastIndexOf("a", 9));
        stack.setSize(12);
        print(stack.capacity(), stack.removeElement("b"), Collections.list(stack.elements()), stack.clone());
    }

    static void enums() {
        EnumSet<Day> days = EnumSet.range(Day.TUE, Day.WED);
        print(days, EnumSet.complementOf(days), EnumSet.allOf(Day.class).size(), EnumSet.of(Day.THU, Day.TUE));
        print(EnumSet.copyOf(List.of(Day.TUE)), days.contains("x"), days.clone().retainAll(Set.of(Day.WED)), days);
        show(() -> days.add(null));
        show(() -> EnumSet.range(Day.WED, Day.MON));
        EnumMap<Day, Integer> map = new EnumMap<>(Day.class);
        for (Day day : List.of(Day.THU, Day.TUE, Day.THU)) map.merge(day, 1, Integer::sum);
        map.put(Day.MON, null);
        print(map.clone(), map.containsKey(Day.MON), map.get("x"), map.values().remove(1), new EnumMap<>(map));
        show(() -> map.put(null, 1));
    }

    static void maps() {
        Map<String, Integer> identity = new IdentityHashMap<>();
        for (int i = 0; i < 100; i++) identity.put(new String("k"), i);
        identity.put("k", -1);
        print(identity.size(), identity.get("k"), identity.keySet().remove(new String("k")), identity.remove("k"));
        Map<Integer, Integer> weak = new WeakHashMap<>();
        Hashtable<Integer, Integer> table = new Hashtable<>(3);
        for (int i = 0; i < 30; i++) table.put(i * 37 % 127, weak.computeIfAbsent(i * 41 % 127, k -> k % 2));
        print(weak, table.clone(), Collections.list(table.keys()), table.elements().nextElement(), table.contains(1));
        show(() -> table.put(1, null));
        show(() -> table.get(null));
        Cache cache = new Cache();
        for (int key : new int[] {1, 2, 1, 3}) cache.computeIfAbsent(key, String::valueOf);
        print(cache, cache.clone(), new TreeMap<>(cache).clone(), new TreeSet<>(cache.keySet()).clone());
        print(new ArrayDeque<>(cache.keySet()).clone(), new LinkedList<>(cache.values()).clone());
        print(cache.keySet().stream().findFirst(), new LinkedHashSet<>(List.of(9, 1)).clone());
        show(() -> cache.computeIfAbsent(7, k -> cache.put(8, "")));
        run(() -> cache.keySet().forEach(cache::get));
        show(() -> new TreeMap<Object, Object>().put(new Object(), 1));
        show(() -> new TreeSet<>(Set.of(1, 5)).headSet(3).add(4));
        show(() -> new PriorityQueue<Object>().add(new Object()));
        show(() -> new HashMap<>(-1));
        ArrayDeque<Integer> work = new ArrayDeque<>();
        Collections.addAll(work, 1, 2);
        for (int item : work) work.add(item * 10);
        print(work);
    }

    static void bases() {
        List<Integer> squares = new AbstractList<>() {
            public int size() { return 4; }
            public Integer get(int index) { return index * index; }
        };
        Map<Integer, Integer> single = new AbstractMap<>() {
            public Set<Entry<Integer, Integer>> entrySet() { return Set.of(new SimpleEntry<>(1, 2)); }
        };
        LinkedList<Integer> backing = new LinkedList<>(squares);
        List<Integer> sequence = new AbstractSequentialList<>() {
            public int size() { return backing.size(); }
            public ListIterator<Integer> listIterator(int index) { return backing.listIterator(index); }
        };
        print(squares.subList(1, 3), squares.lastIndexOf(4), single, single.get(1), single.values().contains(2));
        print(sequence.set(0, 7), sequence.remove(1), sequence.add(8), sequence.get(2), sequence);
        show(() -> squares.remove(0));
        show(() -> sequence.get(4));
    }

    static void properties() throws IOException {
        Properties base = new Properties();
        base.load(new StringReader("# note\\\n a = 1\r\nb:2\\\n   3\nc\\ d  e\\tf\\u0041\n!x\nempty\nk==v\\\\\n"));
        Properties layered = new Properties(base);
        layered.setProperty("a", " \u00e9#");
        print(base, layered.getProperty("b"), layered.getProperty("z", "?"), layered.stringPropertyNames());
        print(Collections.list(layered.propertyNames()), layered.clone());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        layered.store(bytes, "two\nlines");
        bytes.toString().lines().filter(line -> !line.contains(":")).forEach(System.out::println);
        Properties copy = new Properties();
        copy.load(new ByteArrayInputStream(bytes.toByteArray()));
        print(copy.equals(layered));
        base.list(System.out);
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
