package tamp;

import java.util.function.Consumer;
import tamp.internal.Hardware;

/**
 * Runs an open operation as part of a parent that is a hardware transaction: section 3.3.3 of "Hybrid STM/HTM for
 * Nested Transactions on OpenJDK".
 *
 * The processor commits or undoes the parent and the operation together, and no other thread sees anything in between.
 * So the operation needs no compensation, and need not hold its locks. It only checks that it could have taken them.
 *
 * Only programs that run with hardware transactions have this class, and only hardware code calls it, by way of
 * tamp.internal.Hardware. An exception aborts the transaction, so nothing here needs a finally clause.
 */
final class Flattening {
    private Flattening() {}

    static void run(Object call) {
        Hardware.enterFlattened();
        ((OpenCall) call).perform(OpenCall.BODY);
        Hardware.leaveFlattened();
    }

    /**
     * Returns only if the lock is free to take. Outside a flattened operation it never returns: the request is then a
     * mistake, or comes from an operation whose parent is in software and must really hold the lock.
     */
    @SuppressWarnings("unchecked")
    static <M extends LockMode<M>, S extends LockShape<S>> void checkLock(Object space, Object shape, Object mode) {
        if (Hardware.flattenedDepth() == 0) Hardware.fallBackToSoftware();
        LockTable<M, S> table = ((LockSpace<M, S>) space).tableFor((S) shape);
        if (Hardware.isMonitorHeld(table)) Hardware.fallBackToSoftware(); // The table may be half changed.
        table.forEachCandidate((S) shape, new ConflictCheck<>((S) shape, (M) mode));
    }

    /**
     * Falls back at any conflicting lock of another thread, whatever its state. One that is held keeps the request
     * out, one that is queued comes first, and one that is watching must be woken by a commit in software.
     */
    private static final class ConflictCheck<M extends LockMode<M>, S extends LockShape<S>>
            implements Consumer<AbstractLock<M, S>> {
        private final S shape;
        private final M mode;

        ConflictCheck(S shape, M mode) {
            this.shape = shape;
            this.mode = mode;
        }

        @Override
        public void accept(AbstractLock<M, S> other) {
            if (other.owner == Hardware.ownLockOwner()) return;
            boolean modesConflict = mode.conflictsWith(other.mode) || other.mode.conflictsWith(mode);
            if (modesConflict && shape.overlaps(other.shape)) Hardware.fallBackToSoftware();
        }
    }
}
