package java.util.concurrent.atomic;

import java.io.Serializable;
import tamp.internal.Vm;

public class AtomicBoolean implements Serializable {
    private volatile boolean value;

    public AtomicBoolean() {}
    public AtomicBoolean(boolean initial) { value = initial; }

    public final boolean get() { return value; }
    public final void set(boolean update) { value = update; }
    public String toString() { return String.valueOf(value); }

    public final boolean compareAndSet(boolean expected, boolean update) {
        return Vm.compareAndSet(value, expected, update);
    }

    public final boolean getAndSet(boolean update) {
        while (true) {
            boolean before = value;
            if (compareAndSet(before, update)) return before;
        }
    }

    public final boolean compareAndExchange(boolean expected, boolean update) {
        while (true) {
            boolean before = value;
            if (before != expected || compareAndSet(before, update)) return before;
        }
    }

    // The weaker orderings all get the strongest.
    public final boolean getPlain() { return get(); }
    public final boolean getOpaque() { return get(); }
    public final boolean getAcquire() { return get(); }
    public final void lazySet(boolean update) { set(update); }
    public final void setPlain(boolean update) { set(update); }
    public final void setOpaque(boolean update) { set(update); }
    public final void setRelease(boolean update) { set(update); }
    public final boolean weakCompareAndSet(boolean old, boolean update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetPlain(boolean old, boolean update) { return compareAndSet(old, update); }
    public final boolean weakCompareAndSetVolatile(boolean old, boolean update) { return compareAndSet(old, update); }
}
