// Lists, deques, heaps and bit sets follow the JDK through long runs of random operations.
import java.util.*;
import java.util.function.*;

class Main {
    public static void main(String[] args) {
        List<List<Integer>> lists = List.of(new ArrayList<>(), new LinkedList<>(), new Vector<>(), new Stack<>());
        for (List<Integer> list : lists) digest("list", 2500, list, () -> step(list));
        for (Deque<Integer> deque : List.<Deque<Integer>>of(new ArrayDeque<>(1), new LinkedList<>())) {
            digest("deque", 4000, deque, () -> step(deque));
        }
        PriorityQueue<Integer> heap = new PriorityQueue<>(Comparator.comparing(x -> x / 4));
        digest("heap", 4000, heap, () -> step(heap));
        BitSet bits = new BitSet();
        digest("bits", 2500, bits, () -> step(bits));
    }

    static Object step(List<Integer> list) {
        int at = pick(list.size() + 1);
        Integer value = pick(40);
        return switch (pick(17)) {
            case 0, 1, 2 -> list.add(value);
            case 3 -> done(() -> list.add(at, value));
            case 4 -> list.remove(at);
            case 5 -> list.remove(value);
            case 6 -> list.set(at, value) + list.get(at);
            case 7 -> list.indexOf(value) + " " + list.lastIndexOf(value) + list.contains(value);
            case 8 -> list.addAll(at, List.of(value, at)) && list.addAll(Set.of(7));
            case 9 -> list.removeIf(x -> x.equals(value)) | list.removeAll(List.of(at));
            case 10, 11 -> step(list.subList(at, at + pick(list.size() - at + 1)));
            case 12 -> edit(list.listIterator(at));
            case 13 -> done(() -> list.sort(Comparator.comparing(x -> x % (value + 1))));
            case 14 -> list.hashCode() + " " + list.equals(new LinkedList<>(list)) + Arrays.toString(list.toArray());
            case 15 -> done(() -> list.replaceAll(x -> (x + value) % 40));
            default -> list.size() > 50 || list.size() < 4 ? done(list::clear) : list.retainAll(new HashSet<>(list));
        };
    }

    static String edit(ListIterator<Integer> cursor) {
        String seen = "";
        for (int i = 0; i < 6; i++) {
            seen += switch (pick(8)) {
                case 0, 1 -> cursor.next() + " " + cursor.nextIndex();
                case 2, 3 -> cursor.previous() + " " + cursor.previousIndex();
                case 4 -> done(() -> cursor.add(pick(40)));
                case 5 -> done(cursor::remove);
                case 6 -> done(() -> cursor.set(pick(40)));
                default -> cursor.hasNext() + " " + cursor.hasPrevious();
            };
        }
        return seen;
    }

    static Object step(Deque<Integer> deque) {
        Integer value = pick(30);
        return switch (pick(14)) {
            case 0, 1 -> deque.offerFirst(value) && deque.add(value + 1);
            case 2, 3 -> deque.offerLast(value) + done(() -> deque.push(value + 2));
            case 4 -> deque.pollFirst() + " " + deque.pollLast();
            case 5 -> deque.pop() + " " + deque.removeLast();
            case 6 -> deque.peek() + " " + deque.peekLast() + deque.element() + deque.getLast();
            case 7 -> deque.removeFirstOccurrence(value) + " " + deque.contains(value);
            case 8 -> deque.removeLastOccurrence(value) + " " + deque.size();
            case 9 -> thin(deque.iterator());
            case 10 -> thin(deque.descendingIterator());
            case 11 -> deque.removeIf(x -> x > value + 25) | deque.removeAll(List.of(value));
            default -> deque.offer(value);
        };
    }

    static Object step(PriorityQueue<Integer> heap) {
        Integer value = pick(60);
        return switch (pick(14)) {
            case 0 -> heap.poll() + " " + heap.peek();
            case 1 -> heap.remove(value) + " " + heap.contains(value + 1);
            case 2 -> thin(heap.iterator());
            case 3 -> heap.removeIf(x -> x % 20 == value);
            case 4 -> new PriorityQueue<>(new ArrayList<>(heap)) + " " + new PriorityQueue<>(heap);
            default -> heap.add(value);
        };
    }

    static String thin(Iterator<Integer> cursor) {
        String seen = "";
        while (cursor.hasNext()) {
            seen += cursor.next() + " ";
            if (pick(8) == 0) cursor.remove();
        }
        return seen;
    }

    static Object step(BitSet bits) {
        int from = pick(260) - 2;
        int to = from + pick(140) - 2;
        BitSet other = BitSet.valueOf(new long[] {seed, seed << pick(64), 0});
        return switch (pick(14)) {
            case 0 -> done(() -> bits.set(from, to % 2 == 0));
            case 1 -> done(() -> bits.flip(from));
            case 2 -> done(() -> bits.set(from, to, to % 3 == 0));
            case 3 -> done(() -> bits.flip(from, to));
            case 4 -> done(() -> bits.clear(from, to));
            case 5 -> bits.get(from, to) + " " + bits.get(from);
            case 6 -> bits.nextSetBit(to) + " " + bits.nextClearBit(to);
            case 7 -> bits.previousSetBit(from) + " " + bits.previousClearBit(from);
            case 8 -> done(() -> bits.and(other)) + bits.intersects(other);
            case 9 -> done(() -> bits.or(other)) + bits.equals(bits.clone());
            case 10 -> done(() -> bits.xor(other)) + bits.hashCode();
            case 11 -> done(() -> bits.andNot(other)) + bits.isEmpty();
            case 12 -> BitSet.valueOf(bits.toByteArray()) + Arrays.toString(bits.toLongArray());
            default -> bits.length() + " " + bits.cardinality();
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

    static String done(Runnable action) {
        action.run();
        return "";
    }
}
