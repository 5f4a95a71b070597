package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import tamp.internal.Vm;

public class AtomicReference<V> implements Serializable {
    private volatile V value;

    public AtomicReference() {}
    public AtomicReference(V initial) { value = initial; }

    public final V get() { return value; }
    public final void set(V update) { value = update; }
    public final boolean compareAndSet(V expected, V update) { return Vm.compareAndSet(value, expected, update); }
    public String toString() { return String.valueOf(value); }

    public final V getAndSet(V update) {
        while (true) {
            V before = value;
            if (compareAndSet(before, update)) return before;
        }
    }

    public final V compareAndExchange(V expected, V update) {
        while (true) {
            V before = value;
            if (before != expected || compareAndSet(before, update)) return before;
        }
    }

    public final V getAndUpdate(UnaryOperator<V> function) {
        while (true) {
            V before = value, after = function.apply(before);
            if (compareAndSet(before, after)) return before;
        }
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> function) {
        return getAndUpdate(before -> function.apply(before, operand));
    }

    public final V updateAndGet(UnaryOperator<V> function) {
        while (true) {
            V before = value, after = function.apply(before);
            if (compareAndSet(before, after)) return after;
        }
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> function) {
        return updateAndGet(before -> function.apply(before, operand));
    }

    // The weaker orderings all get the strongest.
    public final V getPlain() { return get(); }
    public final V getOpaque() { return get(); }
    public final V getAcquire() { return get(); }
    public final void lazySet(V update) { set(update); }
    public final void setPlain(V update) { set(update); }
    public final void setOpaque(V update) { set(update); }
    public final void setRelease(V update) { set(update); }
    public final boolean weakCompareAndSet(V old, V update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetPlain(V old, V update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetVolatile(V old, V update) { return compareAndSet(old, update); }
}
