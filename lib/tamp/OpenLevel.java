package tamp;

/**
 * What the open calls of one transaction have left with it. A thread has one for each depth of open nesting, since a
 * body or a clause is a transaction that may make open calls of its own.
 */
final class OpenLevel {
    final OpenLevel outer;
    final int depth;
    private OpenLevel inner;

    /** The call whose body runs at this level. The locks that it takes go to the outer level. */
    OpenCall operation;
    /** The newest of those when it began. */
    AbstractLock<?, ?> outerLocksBefore;
    /** This level, or one beneath it, runs a compensation. */
    boolean compensates;

    /** Newest first, as are the locks. */
    OpenCall calls;
    AbstractLock<?, ?> locks;
    /** A lock that has been asked for twice, and probably will be again. */
    AbstractLock<?, ?> favourite;
    /** The newest lock whose table has been told to expect a change. */
    AbstractLock<?, ?> forewarned;
    boolean hasCommitted;
    /** What the first clause to fail threw. */
    Throwable failure;

    OpenLevel(OpenLevel outer) {
        this.outer = outer;
        depth = outer == null ? 0 : outer.depth + 1;
    }

    void expectRollback() {
        AbstractLock.expectChanges(locks, forewarned);
        forewarned = locks;
    }

    /** From here the calls are oldest first. */
    void commit() {
        OpenCall oldest = null;
        for (OpenCall call = calls, next; call != null; call = next) {
            next = call.earlier;
            call.earlier = oldest;
            oldest = call;
        }
        calls = oldest;
        hasCommitted = true;
    }

    OpenLevel inner() { return inner != null ? inner : (inner = new OpenLevel(this)); }
}
