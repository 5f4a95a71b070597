package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import tamp.internal.Frozen;

/** An array of cells, since only a field can be volatile. */
public class AtomicIntegerArray implements Serializable {
    @Frozen private final AtomicInteger[] cells;

    public AtomicIntegerArray(int length) { this(new int[length]); }

    public AtomicIntegerArray(int[] initial) {
        AtomicInteger[] made = new AtomicInteger[initial.length];
        for (int i = 0; i < made.length; i++) made[i] = new AtomicInteger(initial[i]);
        cells = made;
    }

    public final int getAndIncrement(int i) { return cells[i].getAndIncrement(); }
    public final int getAndDecrement(int i) { return cells[i].getAndDecrement(); }
    public final int incrementAndGet(int i) { return cells[i].incrementAndGet(); }
    public final int decrementAndGet(int i) { return cells[i].decrementAndGet(); }
    public final int getAndAdd(int i, int delta) { return cells[i].getAndAdd(delta); }
    public final int addAndGet(int i, int delta) { return cells[i].addAndGet(delta); }
    public final int length() { return cells.length; }
    public final int get(int i) { return cells[i].get(); }
    public final void set(int i, int update) { cells[i].set(update); }
    public final int getAndSet(int i, int update) { return cells[i].getAndSet(update); }
    public final int getAndUpdate(int i, IntUnaryOperator function) { return cells[i].getAndUpdate(function); }
    public final int updateAndGet(int i, IntUnaryOperator function) { return cells[i].updateAndGet(function); }
    public String toString() { return Arrays.toString(cells); }

    public final boolean compareAndSet(int i, int expected, int update) {
        return cells[i].compareAndSet(expected, update);
    }

    public final int compareAndExchange(int i, int expected, int update) {
        return cells[i].compareAndExchange(expected, update);
    }

    public final int getAndAccumulate(int i, int operand, IntBinaryOperator function) {
        return cells[i].getAndAccumulate(operand, function);
    }

    public final int accumulateAndGet(int i, int operand, IntBinaryOperator function) {
        return cells[i].accumulateAndGet(operand, function);
    }

    // The weaker orderings all get the strongest.
    public final int getPlain(int i) { return get(i); }
    public final int getOpaque(int i) { return get(i); }
    public final int getAcquire(int i) { return get(i); }
    public final void lazySet(int i, int update) { set(i, update); }
    public final void setPlain(int i, int update) { set(i, update); }
    public final void setOpaque(int i, int update) { set(i, update); }
    public final void setRelease(int i, int update) { set(i, update); }
    public final boolean weakCompareAndSet(int i, int old, int update) { return compareAndSet(i, old, update); }
    public final boolean weakCompareAndSetPlain(int i, int old, int update) { return compareAndSet(i, old, update); }
    public final boolean weakCompareAndSetVolatile(int i, int old, int update) { return compareAndSet(i, old, update); }
}
