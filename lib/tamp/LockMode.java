package tamp;

/** How a shape is locked. Two locks of different transactions conflict if their shapes overlap and their modes do. */
public interface LockMode<M extends LockMode<M>> {
    boolean conflictsWith(M other);
}
