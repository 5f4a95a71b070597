package tamp;

/**
 * What is locked: a part of a LockSpace. It must not change while it is locked. With `equals`, a transaction that asks
 * again for what it holds costs no more memory.
 */
public interface LockShape<S extends LockShape<S>> {
    boolean overlaps(S other);
}
