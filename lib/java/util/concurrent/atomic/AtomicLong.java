package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import tamp.internal.Vm;

public class AtomicLong extends Number implements Serializable {
    private volatile long value;

    public AtomicLong() {}
    public AtomicLong(long initial) { value = initial; }

    public final long get() { return value; }
    public final void set(long update) { value = update; }
    public final boolean compareAndSet(long expected, long update) { return Vm.compareAndSet(value, expected, update); }
    public final long getAndIncrement() { return getAndAdd(1); }
    public final long getAndDecrement() { return getAndAdd(-1); }
    public final long incrementAndGet() { return getAndAdd(1) + 1; }
    public final long decrementAndGet() { return getAndAdd(-1) - 1; }
    public final long addAndGet(long delta) { return getAndAdd(delta) + delta; }

    public final long getAndAdd(long delta) {
        while (true) {
            long before = value;
            if (compareAndSet(before, before + delta)) return before;
        }
    }

    public final long getAndSet(long update) {
        while (true) {
            long before = value;
            if (compareAndSet(before, update)) return before;
        }
    }

    public final long compareAndExchange(long expected, long update) {
        while (true) {
            long before = value;
            if (before != expected || compareAndSet(before, update)) return before;
        }
    }

    public final long getAndUpdate(LongUnaryOperator function) {
        while (true) {
            long before = value, after = function.applyAsLong(before);
            if (compareAndSet(before, after)) return before;
        }
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator function) {
        return getAndUpdate(before -> function.applyAsLong(before, operand));
    }

    public final long updateAndGet(LongUnaryOperator function) {
        while (true) {
            long before = value, after = function.applyAsLong(before);
            if (compareAndSet(before, after)) return after;
        }
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator function) {
        return updateAndGet(before -> function.applyAsLong(before, operand));
    }

    // The weaker orderings all get the strongest.
    public final long getPlain() { return get(); }
    public final long getOpaque() { return get(); }
    public final long getAcquire() { return get(); }
    public final void lazySet(long update) { set(update); }
    public final void setPlain(long update) { set(update); }
    public final void setOpaque(long update) { set(update); }
    public final void setRelease(long update) { set(update); }
    public final boolean weakCompareAndSet(long old, long update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetPlain(long old, long update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetVolatile(long old, long update) { return compareAndSet(old, update); }

    public int intValue() { return (int) value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return String.valueOf(value); }
}
