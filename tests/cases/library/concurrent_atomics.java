// Atomic variables, arrays and accumulators.
import java.util.*;
import java.util.concurrent.atomic.*;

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

    static void variables() throws Exception {
        AtomicInteger i = new AtomicInteger(5);
        show(i.getAndIncrement(), i.incrementAndGet(), i.getAndDecrement(), i.decrementAndGet(), i.addAndGet(3));
        show(i.getAndSet(1), i.compareAndSet(2, 3), i.compareAndExchange(1, 4), i.compareAndExchange(1, 9), i);
        show(i.updateAndGet(n -> n * 2), i.getAndAccumulate(3, Math::min), i.accumulateAndGet(9, Math::max));
        show(i.intValue(), i.longValue(), i.floatValue(), i.doubleValue(), i.byteValue(), i.getAcquire());
        AtomicLong l = new AtomicLong(Long.MAX_VALUE);
        show(l.incrementAndGet(), l.getAndUpdate(n -> 3), l.getAndAdd(2), l.getAndAccumulate(2, Long::sum), l);
        AtomicBoolean b = new AtomicBoolean();
        show(b.compareAndSet(true, false), b.getAndSet(true), b.compareAndExchange(true, false), b);
        AtomicReference<String> r = new AtomicReference<>("a");
        show(r.compareAndSet(new String("a"), "b"), r.accumulateAndGet("c", String::concat), r.getAndUpdate(s -> null));
        r.lazySet("z");
        show(r, r.getAndSet("y"), r.compareAndExchange("x", "w"));
        AtomicStampedReference<String> stamped = new AtomicStampedReference<>("a", 1);
        int[] stamp = new int[1];
        show(stamped.compareAndSet("a", "b", 0, 2), stamped.attemptStamp("a", 5), stamped.get(stamp), stamp);
        AtomicMarkableReference<String> marked = new AtomicMarkableReference<>("a", false);
        boolean[] mark = new boolean[1];
        show(marked.compareAndSet("a", "b", false, true), marked.attemptMark("a", false), marked.get(mark), mark);
    }

    static void arrays() throws Exception {
        AtomicIntegerArray ints = new AtomicIntegerArray(new int[] {1, 2});
        show(ints.incrementAndGet(0), ints.getAndAdd(1, 5), ints.compareAndSet(0, 2, 4), ints.length(), ints);
        AtomicLongArray longs = new AtomicLongArray(2);
        show(longs.decrementAndGet(0), longs.accumulateAndGet(1, 4, Long::sum), longs.getAndSet(0, 8), longs);
        AtomicReferenceArray<String> texts = new AtomicReferenceArray<>(2);
        show(texts.updateAndGet(0, s -> s + "!"), texts.compareAndExchange(1, "x", "y"), texts);
        fails(() -> ints.get(2));
        fails(() -> new AtomicLongArray(-1));
    }

    static void contended() throws Exception {
        AtomicInteger count = new AtomicInteger();
        LongAdder adder = new LongAdder();
        DoubleAdder halves = new DoubleAdder();
        LongAccumulator highest = new LongAccumulator(Math::max, -1);
        List<Thread> threads = new ArrayList<>();
        for (int t = 0; t < 3; t++) {
            threads.add(new Thread(() -> {
                for (int n = 0; n < 5000; n++) {
                    highest.accumulate(count.incrementAndGet());
                    adder.increment();
                    halves.add(0.5);
                }
            }));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) thread.join();
        show(count, adder.intValue(), adder.sumThenReset(), adder, halves.sumThenReset(), halves);
        show(highest.getThenReset(), highest);
    }

    public static void main(String[] args) throws Exception {
        variables();
        arrays();
        contended();
    }
}
