package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import tamp.internal.Frozen;

/** An array of cells, since only a field can be volatile. */
public class AtomicLongArray implements Serializable {
    @Frozen private final AtomicLong[] cells;

    public AtomicLongArray(int length) { this(new long[length]); }

    public AtomicLongArray(long[] initial) {
        AtomicLong[] made = new AtomicLong[initial.length];
        for (int i = 0; i < made.length; i++) made[i] = new AtomicLong(initial[i]);
        cells = made;
    }

    public final long getAndIncrement(int i) { return cells[i].getAndIncrement(); }
    public final long getAndDecrement(int i) { return cells[i].getAndDecrement(); }
    public final long incrementAndGet(int i) { return cells[i].incrementAndGet(); }
    public final long decrementAndGet(int i) { return cells[i].decrementAndGet(); }
    public final long getAndAdd(int i, long delta) { return cells[i].getAndAdd(delta); }
    public final long addAndGet(int i, long delta) { return cells[i].addAndGet(delta); }
    public final int length() { return cells.length; }
    public final long get(int i) { return cells[i].get(); }
    public final void set(int i, long update) { cells[i].set(update); }
    public final long getAndSet(int i, long update) { return cells[i].getAndSet(update); }
    public final long getAndUpdate(int i, LongUnaryOperator function) { return cells[i].getAndUpdate(function); }
    public final long updateAndGet(int i, LongUnaryOperator function) { return cells[i].updateAndGet(function); }
    public String toString() { return Arrays.toString(cells); }

    public final boolean compareAndSet(int i, long expected, long update) {
        return cells[i].compareAndSet(expected, update);
    }

    public final long compareAndExchange(int i, long expected, long update) {
        return cells[i].compareAndExchange(expected, update);
    }

    public final long getAndAccumulate(int i, long operand, LongBinaryOperator function) {
        return cells[i].getAndAccumulate(operand, function);
    }

    public final long accumulateAndGet(int i, long operand, LongBinaryOperator function) {
        return cells[i].accumulateAndGet(operand, function);
    }

    // The weaker orderings all get the strongest.
    public final long getPlain(int i) { return get(i); }
    public final long getOpaque(int i) { return get(i); }
    public final long getAcquire(int i) { return get(i); }
    public final void lazySet(int i, long update) { set(i, update); }
    public final void setPlain(int i, long update) { set(i, update); }
    public final void setOpaque(int i, long update) { set(i, update); }
    public final void setRelease(int i, long update) { set(i, update); }
    public final boolean weakCompareAndSet(int i, long old, long update) { return compareAndSet(i, old, update); }
    public final boolean weakCompareAndSetPlain(int i, long old, long update) { return compareAndSet(i, old, update); }

    public final boolean weakCompareAndSetVolatile(int i, long old, long update) {
        return compareAndSet(i, old, update);
    }
}
