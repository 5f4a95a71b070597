package java.util.concurrent.atomic;

import java.io.Serializable;

/** Threads add to different cells, so blocks that only add seldom conflict. */
public class LongAdder extends Number implements Serializable {
    private static final int CELLS = 4;

    private final AtomicLongArray cells = new AtomicLongArray(CELLS);

    public LongAdder() {}

    public void add(long amount) { cells.getAndAdd((int) Thread.currentThread().getId() & CELLS - 1, amount); }
    public void increment() { add(1); }
    public void decrement() { add(-1); }
    public void reset() { sumThenReset(); }

    public long sum() {
        long sum = 0;
        for (int i = 0; i < CELLS; i++) sum += cells.get(i);
        return sum;
    }

    public long sumThenReset() {
        long sum = 0;
        for (int i = 0; i < CELLS; i++) sum += cells.getAndSet(i, 0);
        return sum;
    }

    public int intValue() { return (int) sum(); }
    public long longValue() { return sum(); }
    public float floatValue() { return sum(); }
    public double doubleValue() { return sum(); }
    public String toString() { return String.valueOf(sum()); }
}
