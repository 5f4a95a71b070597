package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import tamp.internal.Vm;

public class AtomicInteger extends Number implements Serializable {
    private volatile int value;

    public AtomicInteger() {}
    public AtomicInteger(int initial) { value = initial; }

    public final int get() { return value; }
    public final void set(int update) { value = update; }
    public final boolean compareAndSet(int expected, int update) { return Vm.compareAndSet(value, expected, update); }
    public final int getAndIncrement() { return getAndAdd(1); }
    public final int getAndDecrement() { return getAndAdd(-1); }
    public final int incrementAndGet() { return getAndAdd(1) + 1; }
    public final int decrementAndGet() { return getAndAdd(-1) - 1; }
    public final int addAndGet(int delta) { return getAndAdd(delta) + delta; }

    public final int getAndAdd(int delta) {
        while (true) {
            int before = value;
            if (compareAndSet(before, before + delta)) return before;
        }
    }

    public final int getAndSet(int update) {
        while (true) {
            int before = value;
            if (compareAndSet(before, update)) return before;
        }
    }

    public final int compareAndExchange(int expected, int update) {
        while (true) {
            int before = value;
            if (before != expected || compareAndSet(before, update)) return before;
        }
    }

    public final int getAndUpdate(IntUnaryOperator function) {
        while (true) {
            int before = value, after = function.applyAsInt(before);
            if (compareAndSet(before, after)) return before;
        }
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator function) {
        return getAndUpdate(before -> function.applyAsInt(before, operand));
    }

    public final int updateAndGet(IntUnaryOperator function) {
        while (true) {
            int before = value, after = function.applyAsInt(before);
            if (compareAndSet(before, after)) return after;
        }
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator function) {
        return updateAndGet(before -> function.applyAsInt(before, operand));
    }

    // The weaker orderings all get the strongest.
    public final int getPlain() { return get(); }
    public final int getOpaque() { return get(); }
    public final int getAcquire() { return get(); }
    public final void lazySet(int update) { set(update); }
    public final void setPlain(int update) { set(update); }
    public final void setOpaque(int update) { set(update); }
    public final void setRelease(int update) { set(update); }
    public final boolean weakCompareAndSet(int old, int update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetPlain(int old, int update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetVolatile(int old, int update) { return compareAndSet(old, update); }

    public int intValue() { return value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return String.valueOf(value); }
}
