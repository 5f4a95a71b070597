package tamp;

import java.util.Objects;
import tamp.internal.Hardware;
import tamp.internal.Vm;

/**
 * Something whose parts transactions lock. A subclass adds the methods that make its shapes: the clause
 * `locking (space : name(x) : mode)` means `space.lock(space.name(x), mode)`.
 */
public abstract class LockSpace<M extends LockMode<M>, S extends LockShape<S>> {
    private final LockTable<M, S> table;

    /** Compares each request with all the locks that are held. */
    protected LockSpace() { this(new LockList<>()); }

    protected LockSpace(LockTable<M, S> table) { this.table = table; }

    /** A space may spread its locks over several tables, as long as shapes that overlap get the same one. */
    protected LockTable<M, S> tableFor(S shape) { return table; }

    /** Takes the lock for the parent of the running open or boosted method. Its body may call this too. */
    public final void lock(S shape, M mode) {
        Objects.requireNonNull(shape, "the lock's shape");
        Objects.requireNonNull(mode, "the lock's mode");
        if (Hardware.inHardware()) {
            Hardware.checkFlattenedLock(this, shape, mode);
            return;
        }
        LockOwner owner = (LockOwner) Vm.lockOwner();
        if (owner == null) throw misplacedRequest();
        if (Vm.inTransaction()) Vm.lockFromBlock(this, shape, mode);
        else owner.acquire(this, shape, mode);
    }

    static IllegalStateException misplacedRequest() {
        return new IllegalStateException("only the body of an open or boosted method can take an abstract lock");
    }
}
