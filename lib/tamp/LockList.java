package tamp;

import java.util.function.Consumer;

/** The table that knows nothing of shapes. It links the locks themselves, so removing one compares nothing. */
final class LockList<M extends LockMode<M>, S extends LockShape<S>> implements LockTable<M, S> {
    private AbstractLock<M, S> first;

    boolean isEmpty() { return first == null; }

    S someShape() { return first.shape; }

    @Override
    public void add(AbstractLock<M, S> lock) { first = push(first, lock); }

    @Override
    public void remove(AbstractLock<M, S> lock) { first = unlink(first, lock); }

    @Override
    public void forEachCandidate(S shape, Consumer<AbstractLock<M, S>> visitor) { visitFrom(first, visitor); }

    // These take the first lock of a chain, and the first two return the new one.

    static <M extends LockMode<M>, S extends LockShape<S>> AbstractLock<M, S> push(
            AbstractLock<M, S> first, AbstractLock<M, S> lock) {
        lock.previous = null;
        lock.next = first;
        if (first != null) first.previous = lock;
        return lock;
    }

    static <M extends LockMode<M>, S extends LockShape<S>> AbstractLock<M, S> unlink(
            AbstractLock<M, S> first, AbstractLock<M, S> lock) {
        if (lock.next != null) lock.next.previous = lock.previous;
        if (lock.previous == null) return lock.next;
        lock.previous.next = lock.next;
        return first;
    }

    static <M extends LockMode<M>, S extends LockShape<S>> void visitFrom(
            AbstractLock<M, S> first, Consumer<AbstractLock<M, S>> visitor) {
        for (AbstractLock<M, S> lock = first; lock != null; lock = lock.next) visitor.accept(lock);
    }
}
