// Concurrent maps, queues and lists, with ConcurrentHashMap's order of iteration.
import java.util.*;
import java.util.concurrent.*;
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

    static final TimeUnit MS = TimeUnit.MILLISECONDS;

    record Due(int offset) implements Delayed {
        public long getDelay(TimeUnit unit) { return unit.convert(offset, TimeUnit.DAYS); }
        public int compareTo(Delayed other) { return offset - ((Due) other).offset; }
    }

    static void hashOrder() throws Exception {
        for (int size : new int[] {5, 11, 12, 13, 24, 100, 1000}) {
            Map<String, Integer> plain = new ConcurrentHashMap<>(), sized = new ConcurrentHashMap<>(size / 2);
            for (int i = 0; i < size; i++) {
                plain.put("key" + i * 37, i);
                sized.merge("key" + i * 37, i, Integer::sum);
            }
            show(plain.toString().hashCode(), sized.toString().hashCode(),
                    new ConcurrentHashMap<>(plain).toString().hashCode());
        }
        Set<Integer> colliding = ConcurrentHashMap.newKeySet();
        for (int i = 10; i > 0; i--) colliding.add(i * 16);
        show(colliding);
    }

    static void exercise(ConcurrentMap<String, Integer> map) throws InterruptedException {
        show(map.put("a", 1), map.putIfAbsent("a", 2), map.putIfAbsent("b", 2), map.replace("c", 1),
                map.replace("b", 3));
        show(map.replace("a", 2, 5), map.replace("a", 1, 5), map.remove("b", 2), map.getOrDefault("z", 0), map);
        show(map.computeIfAbsent("c", String::length), map.computeIfPresent("a", (k, v) -> null));
        show(map.compute("d", (k, v) -> 4), map.merge("d", 1, Integer::sum), map.containsValue(5), map.remove("z"));
        map.replaceAll((k, v) -> v * 2);
        for (String key : map.keySet()) if (key.equals("b")) map.remove(key);
        show(map.equals(Map.of("c", 2, "d", 10)), map.hashCode(), map.entrySet().contains(Map.entry("c", 2)));
        show(map.values().removeIf(v -> v == 2), map.entrySet().remove(Map.entry("d", 1)), map.keySet(), map.values());
        fails(() -> map.put("a", null));
        fails(() -> map.keySet().add("x"));
        fails(() -> map.entrySet().iterator().next().setValue(0));
        show(map);
        map.clear();
        Runnable count = () -> IntStream.range(0, 3000).forEach(i -> map.merge("k" + i, 1, Integer::sum));
        List<Thread> threads = List.of(new Thread(count), new Thread(count), new Thread(count));
        threads.forEach(Thread::start);
        for (Thread thread : threads) thread.join();
        show(map.size(), map.values().stream().distinct().toList());
    }

    static void maps() throws Exception {
        exercise(new ConcurrentHashMap<>());
        exercise(new ConcurrentSkipListMap<>());
        ConcurrentHashMap<String, Integer> map = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2));
        show(map.reduceValues(9, Integer::sum), map.search(9, (k, v) -> v > 1 ? k : null), map.mappingCount());
        show(map.reduceKeys(9, String::concat), map.reduceValuesToLong(9, v -> v, 0, Long::sum),
                map.keySet(7).add("c"));
        show(Collections.list(map.keys()), Collections.list(map.elements()), map.searchValues(9, v -> null));
        map.forEach(9, (k, v) -> k + v, Main::show);
        ConcurrentSkipListMap<Integer,
                String> tree = new ConcurrentSkipListMap<>(Map.of(1, "a", 3, "b", 5, "c", 7, "d"));
        show(tree.floorKey(4), tree.higherEntry(5), tree.headMap(5), tree.descendingMap().tailMap(5), tree.lastKey());
        show(tree.subMap(3, 7).pollLastEntry(), tree.descendingKeySet(), tree.clone(), tree.ceilingEntry(8));
        NavigableSet<Integer> set = new ConcurrentSkipListSet<>(List.of(4, 2, 8));
        show(set.add(2), set.headSet(5).add(3), set.lower(3), set.descendingSet(), set.subSet(3, 8), set.last());
        fails(() -> set.tailSet(5).add(1));
    }

    static void queues() throws Exception {
        for (Queue<Integer> queue : List.<Queue<Integer>>of(new ConcurrentLinkedQueue<>(), new ArrayBlockingQueue<>(4),
                new LinkedBlockingQueue<>(), new LinkedBlockingDeque<>(4), new PriorityBlockingQueue<>())) {
            show(queue.poll(), queue.addAll(List.of(3, 1, 2, 5)), queue.offer(4), queue.peek(), queue.contains(null));
            fails(() -> queue.add(6));
            fails(() -> queue.offer(null));
            show(queue.remove(2), queue.removeIf(n -> n > 4), queue.toArray(new Integer[0]));
            for (Iterator<Integer> iterator = queue.iterator(); iterator.hasNext(); ) {
                if (iterator.next() == 3) iterator.remove();
            }
            show(queue, queue.size());
        }
        for (Deque<Integer> deque : List.<Deque<Integer>>of(new ConcurrentLinkedDeque<>(),
                new LinkedBlockingDeque<>())) {
            fails(deque::getLast);
            deque.push(1);
            deque.addLast(2);
            deque.addFirst(2);
            show(deque.descendingIterator().next(), deque.removeLastOccurrence(2), deque.peekLast(), deque.pop());
        }
        DelayQueue<Due> delays = new DelayQueue<>(List.of(new Due(1), new Due(-1)));
        show(delays.take(), delays.poll(), delays.poll(1, MS), delays.peek(), delays.drainTo(new ArrayList<>()));
        BlockingDeque<Integer> ends = new LinkedBlockingDeque<>(2);
        ends.putFirst(1);
        ends.putFirst(2);
        show(ends.offerLast(3, 1, MS), ends.remainingCapacity(), ends.takeLast(), ends.pollLast(1, MS));
        show(new PriorityBlockingQueue<>(List.of(2, 1)).take(), new SynchronousQueue<>().offer(1, 1, MS));
    }

    static void handOver() throws Exception {
        for (BlockingQueue<Integer> queue : List.<BlockingQueue<Integer>>of(
                new ArrayBlockingQueue<>(2), new SynchronousQueue<>(), new LinkedBlockingQueue<>())) {
            for (int producer = 0; producer < 2; producer++) {
                new Thread(new FutureTask<>(() -> {
                    for (int i = 1; i <= 300; i++) queue.put(i);
                    return null;
                })).start();
            }
            int sum = 0;
            for (int i = 0; i < 600; i++) sum += queue.take();
            show(sum, queue.poll(1, MS), queue.drainTo(new ArrayList<>(), 5));
        }
    }

    static void copyOnWrite() throws Exception {
        CopyOnWriteArrayList<String> list = new CopyOnWriteArrayList<>(new String[] {"b", "a"});
        for (String item : list) list.add(item + item);
        show(list.addIfAbsent("a"), list.addAllAbsent(List.of("c", "c")), list.set(0, "z"), list.remove(1), list);
        list.sort(null);
        list.replaceAll(String::toUpperCase);
        list.add(1, "C");
        show(list.indexOf("C", 2), list.lastIndexOf("C", 2), list.subList(1, 3), list.stream().count(), list.clone());
        list.subList(0, 2).clear();
        show(list.removeIf("Z"::equals), list.equals(List.of("BB", "C")));
        fails(() -> list.remove(7));
        fails(() -> list.add(7, ""));
        fails(() -> list.iterator().remove());
        Set<Integer> set = new CopyOnWriteArraySet<>(List.of(3, 1, 3));
        show(set.add(1), set.add(2), set.remove(3), set);
    }

    public static void main(String[] args) throws Exception {
        hashOrder();
        maps();
        queues();
        handOver();
        copyOnWrite();
    }
}
