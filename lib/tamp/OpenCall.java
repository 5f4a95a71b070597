package tamp;

import tamp.internal.Unlogged;

/**
 * One call of an open or boosted method. The compiler makes a subclass for each such method, with a field for the
 * receiver, the result, each parameter and each variable in brackets. No constructor runs.
 */
abstract class OpenCall {
    // The parts. Each clause that the method has sets the bit of that number in its traits.
    static final int ON_ABORT = 0, ON_COMMIT = 1, ON_TOP_COMMIT = 2, ON_VALIDATE = 3, BODY = 4;
    static final int BOOSTED = 1 << 5;
    /** It has a result and no locking clause. */
    static final int BLIND = 1 << 6;
    /** The clauses for which the parent must remember the call. */
    static final int PENDING = 1 << ON_ABORT | 1 << ON_COMMIT | 1 << ON_VALIDATE;
    /** A call with any of these cannot be flattened into a hardware transaction: see Flattening. */
    static final int NEEDS_SOFTWARE = BOOSTED | 1 << ON_COMMIT | 1 << ON_TOP_COMMIT | 1 << ON_VALIDATE;

    @Unlogged int traits;
    /** An open body has reached its commit, and has saved the variables that its onabort clause needs. */
    @Unlogged boolean isCompensable;
    /** Whether the body's effects stand, even if it threw. */
    @Unlogged boolean hasRun;
    @Unlogged OpenCall earlier;

    /** False only for an onvalidate clause's veto. */
    abstract boolean perform(int part);

    final boolean has(int part) { return (traits & 1 << part) != 0; }
}
