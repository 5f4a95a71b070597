package java.lang;

import java.util.Objects;
import java.util.function.Supplier;
import tamp.internal.Vm;

public class ThreadLocal<T> {
    final int hash = Vm.identityHash(this);

    public ThreadLocal() {}

    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
        Objects.requireNonNull(supplier);
        return new ThreadLocal<S>() {
            @Override
            protected S initialValue() { return supplier.get(); }
        };
    }

    protected T initialValue() { return null; }

    public T get() {
        ThreadLocalTable.Entry entry = table().find(this);
        if (entry != null) return (T) entry.value;
        T value = initialValue();
        table().put(this, value);
        return value;
    }

    public void set(T value) { table().put(this, value); }
    public void remove() { table().remove(this); }

    /** Gives a new thread's table whatever it inherits of the parent's value. */
    void passOn(Object parentValue, ThreadLocalTable child) {}

    private static ThreadLocalTable table() {
        Thread thread = Vm.currentThread();
        if (thread.locals == null) thread.locals = new ThreadLocalTable();
        return thread.locals;
    }
}
