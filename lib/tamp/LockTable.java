package tamp;

import java.util.function.Consumer;

/** Keeps locks so that they can be found by shape. It is used as plain code, and only under its own monitor. */
public interface LockTable<M extends LockMode<M>, S extends LockShape<S>> {
    void add(AbstractLock<M, S> lock);

    void remove(AbstractLock<M, S> lock);

    /** The lock's owner may roll back now, and undo stores to what the shape refers to. It may say so again. */
    default void expectChange(AbstractLock<M, S> lock) {}

    /** Visits at least all the locks that overlap the shape. */
    void forEachCandidate(S shape, Consumer<AbstractLock<M, S>> visitor);
}
