package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import tamp.internal.Frozen;

/** An array of cells, since only a field can be volatile. */
public class AtomicReferenceArray<E> implements Serializable {
    @Frozen private final AtomicReference<E>[] cells;

    public AtomicReferenceArray(int length) { this((E[]) new Object[length]); }

    public AtomicReferenceArray(E[] initial) {
        AtomicReference<E>[] made = new AtomicReference[initial.length];
        for (int i = 0; i < made.length; i++) made[i] = new AtomicReference<>(initial[i]);
        cells = made;
    }

    public final int length() { return cells.length; }
    public final E get(int i) { return cells[i].get(); }
    public final void set(int i, E update) { cells[i].set(update); }
    public final E getAndSet(int i, E update) { return cells[i].getAndSet(update); }
    public final E getAndUpdate(int i, UnaryOperator<E> function) { return cells[i].getAndUpdate(function); }
    public final E updateAndGet(int i, UnaryOperator<E> function) { return cells[i].updateAndGet(function); }
    public String toString() { return Arrays.toString(cells); }
    public final boolean compareAndSet(int i, E expected, E update) { return cells[i].compareAndSet(expected, update); }

    public final E compareAndExchange(int i, E expected, E update) {
        return cells[i].compareAndExchange(expected, update);
    }

    public final E getAndAccumulate(int i, E operand, BinaryOperator<E> function) {
        return cells[i].getAndAccumulate(operand, function);
    }

    public final E accumulateAndGet(int i, E operand, BinaryOperator<E> function) {
        return cells[i].accumulateAndGet(operand, function);
    }

    // The weaker orderings all get the strongest.
    public final E getPlain(int i) { return get(i); }
    public final E getOpaque(int i) { return get(i); }
    public final E getAcquire(int i) { return get(i); }
    public final void lazySet(int i, E update) { set(i, update); }
    public final void setPlain(int i, E update) { set(i, update); }
    public final void setOpaque(int i, E update) { set(i, update); }
    public final void setRelease(int i, E update) { set(i, update); }
    public final boolean weakCompareAndSet(int i, E old, E update) { return compareAndSet(i, old, update); }
    public final boolean weakCompareAndSetPlain(int i, E old, E update) { return compareAndSet(i, old, update); }
    public final boolean weakCompareAndSetVolatile(int i, E old, E update) { return compareAndSet(i, old, update); }
}
