// Maps keep the JDK's results and order through long runs of random operations, in every view.
import java.util.*;
import java.util.function.*;

class Main {
    record Clash(int id) implements Comparable<Clash> {
        public int hashCode() { return id % 3 << 20; }
        public int compareTo(Clash other) { return id - other.id; }
    }

    record Unordered(int id) {
        public int hashCode() { return id % 2; }
    }

    public static void main(String[] args) {
        for (int round = 0; round < 12; round++) {
            Map<Integer, Integer> map = round % 2 == 0 ? new HashMap<>() : new HashMap<>(round / 2, round / 8f);
            digest("hash", 250, map, () -> step(map, pick(90) * 7919));
            print(new HashMap<>(map).toString().hashCode(), new HashSet<>(map.keySet()).toString().hashCode());
        }
        for (Map<Integer, Integer> map : List.<Map<Integer, Integer>>of(new LinkedHashMap<>(), new TreeMap<>(),
                new LinkedHashMap<>(4, 0.75f, true), new Hashtable<>(), Collections.synchronizedMap(new HashMap<>()),
                Collections.checkedMap(new TreeMap<>(), Integer.class, Integer.class))) {
            digest("map", 1500, map, () -> step(map, pick(90) * 7919));
        }
        Map<Object, Integer> crowded = new LinkedHashMap<>();
        digest("crowded", 3000, crowded,
                () -> step(crowded, pick(3) > 0 ? new Clash(pick(150)) : new Unordered(pick(50))));
        TreeMap<Integer, Integer> tree = new TreeMap<>();
        digest("views", 8000, tree, () -> navigate(tree));
        digest("guarded", 1500, tree,
                () -> navigate(Collections.checkedNavigableMap(tree, Integer.class, Integer.class)));
        digest("locked", 1500, tree, () -> navigate(Collections.synchronizedNavigableMap(tree)));
        digest("frozen", 1000, tree, () -> navigate(Collections.unmodifiableNavigableMap(tree)));
        TreeSet<Integer> set = new TreeSet<>(Comparator.reverseOrder());
        digest("set", 3000, set, () -> navigate(set));
        Map<Clash, Integer> huge = new HashMap<>();
        for (int i = 0; i < 30_000; i++) huge.put(new Clash(i), i);
        for (int i = 0; i < 30_000; i += 2) huge.remove(new Clash(i));
        print(huge.size(), huge.get(new Clash(29_999)), huge.hashCode());
    }

    static <K> Object step(Map<K, Integer> map, K key) {
        Integer value = pick(5);
        return switch (pick(17)) {
            case 0, 1, 2 -> map.put(key, value);
            case 3 -> map.remove(key);
            case 4 -> map.get(key) + " " + map.getOrDefault(key, -1) + map.containsKey(key) + map.containsValue(value);
            case 5 -> map.putIfAbsent(key, value);
            case 6 -> map.remove(key, value) + " " + map.replace(key, 1, 2);
            case 7 -> map.replace(key, value);
            case 8 -> map.computeIfAbsent(key, k -> value == 0 ? null : value);
            case 9 -> map.computeIfPresent(key, (k, v) -> v.equals(value) ? null : v + 1);
            case 10 -> map.compute(key, (k, v) -> value.equals(v) ? null : value);
            case 11, 12 -> map.merge(key, value, (a, b) -> a.equals(b) ? null : a + b);
            case 13 -> map.keySet().remove(key) + " " + map.entrySet().remove(Map.entry(key, value));
            case 14 -> map.values().remove(value) + " " + map.entrySet().removeIf(e -> e.getValue() > 6);
            case 15 -> map.hashCode() + " " + map.size() + new LinkedHashMap<>(map).equals(new HashMap<>(map));
            default -> listing(map);
        };
    }

    static Object listing(Map<?, Integer> map) {
        StringBuilder text = new StringBuilder();
        map.replaceAll((k, v) -> v ^ 1);
        map.forEach((k, v) -> text.append(k).append(v));
        return text;
    }

    static Object navigate(NavigableMap<Integer, Integer> map) {
        int key = pick(60);
        boolean flag = pick(2) == 0;
        return switch (pick(22)) {
            case 0, 1, 2, 3, 4 -> map.put(key, key);
            case 5 -> map.remove(key);
            case 6 -> flag ? map.pollFirstEntry() : map.pollLastEntry();
            case 7 -> Arrays.asList(map.lowerKey(key), map.floorKey(key), map.ceilingKey(key), map.higherKey(key));
            case 8 -> map.lowerEntry(key) + " " + map.floorEntry(key) + map.ceilingEntry(key) + map.higherEntry(key);
            case 9 -> map.firstEntry() + " " + map.lastEntry() + map.size() + map.firstKey() + map.lastKey();
            case 10, 11 -> navigate(map.descendingMap());
            case 12, 13 -> navigate(map.headMap(key, flag));
            case 14, 15 -> navigate(map.tailMap(key, flag));
            case 16, 17 -> navigate(map.subMap(key, flag, pick(60), pick(2) == 0));
            case 18 -> navigate(flag ? map.navigableKeySet() : map.descendingKeySet());
            case 19 -> map.headMap(key) + " " + map.tailMap(key).values() + map.subMap(key, key + 5);
            case 20 -> map.keySet().removeIf(k -> k % 30 == key);
            default -> map + " " + map.isEmpty() + map.get(key) + (map.comparator() == null);
        };
    }

    static Object navigate(NavigableSet<Integer> set) {
        int key = pick(60);
        boolean flag = pick(2) == 0;
        return switch (pick(14)) {
            case 0, 1, 2, 3 -> set.add(key);
            case 4 -> set.remove(key) + " " + set.contains(key + 1);
            case 5 -> flag ? set.pollFirst() : set.pollLast();
            case 6 -> Arrays.asList(set.lower(key), set.floor(key), set.ceiling(key), set.higher(key));
            case 7 -> navigate(set.descendingSet());
            case 8 -> navigate(set.headSet(key, flag));
            case 9 -> navigate(set.tailSet(key, flag));
            case 10 -> navigate(set.subSet(key, flag, pick(60), pick(2) == 0));
            case 11 -> set.headSet(key) + " " + set.tailSet(key) + set.subSet(key, key);
            default -> set + " " + set.first() + set.last() + set.descendingIterator().next();
        };
    }

    static void print(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static long seed = 1;

    static int pick(int bound) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return (int) (seed >>> 33) % bound;
    }

    /** Prints a digest of the steps' results, exceptions included, and of the state after each. */
    static void digest(String name, int steps, Object state, Supplier<?> step) {
        long digest = 0;
        for (int i = 0; i < steps; i++) {
            Object result;
            try {
                result = step.get();
            } catch (RuntimeException e) {
                result = e.getClass().getName();
            }
            digest = digest * 31 + (result + " " + (i % 8 == 0 ? state : "")).hashCode();
        }
        print(name, digest);
    }
}
