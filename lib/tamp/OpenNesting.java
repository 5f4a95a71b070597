package tamp;

import tamp.internal.Hardware;
import tamp.internal.Vm;

/**
 * Runs the bodies and clauses of open and boosted methods. Compiled code calls `invoke`. The VM calls the methods that
 * take a LockOwner, as plain code, with the thread's transaction suspended or just over.
 */
final class OpenNesting {
    private OpenNesting() {}

    /** A call with no parent gets an empty one, which holds its locks and restarts it when it has to give way. */
    static void invoke(OpenCall call, int traits) {
        call.traits = traits;
        if (Vm.inTransaction()) {
            invokeAsChild(call, true);
        } else {
            atomic { invokeAsChild(call, false); }
        }
    }

    private static void invokeAsChild(OpenCall call, boolean hasParent) {
        int traits = call.traits;
        if (Hardware.inHardware() && (traits & OpenCall.NEEDS_SOFTWARE) == 0) {
            Hardware.runFlattened(call);
            return;
        }
        try {
            Vm.callOpen(call, (traits & OpenCall.BOOSTED) != 0, (traits & OpenCall.PENDING) != 0,
                    call.has(OpenCall.ON_VALIDATE), call.has(OpenCall.ON_COMMIT), (traits & OpenCall.BLIND) != 0,
                    hasParent);
        } finally {
            if (call.has(OpenCall.ON_TOP_COMMIT) && call.hasRun) {
                Vm.afterCommit(() -> call.perform(OpenCall.ON_TOP_COMMIT));
            }
        }
    }

    static LockOwner newOwner() { return new LockOwner(); }

    /** Takes the thread out of a body that has been given up, past the library's finally clauses. */
    static void escape() { throw new Escape(); }

    static void run(LockOwner owner, OpenCall call) {
        OpenLevel parent = owner.level;
        OpenLevel level = parent.inner();
        level.operation = call;
        level.outerLocksBefore = parent.locks;
        level.compensates = parent.compensates;
        owner.level = level;
        try {
            call.perform(OpenCall.BODY);
        } finally { // It calls nothing, as the stack may be full.
            owner.level = parent;
            level.operation = null;
            level.outerLocksBefore = null;
            if (call.hasRun && (call.traits & OpenCall.PENDING) != 0) {
                call.earlier = parent.calls;
                parent.calls = call;
            }
        }
    }

    static <M extends LockMode<M>, S extends LockShape<S>> void lock(
            LockOwner owner, LockSpace<M, S> space, S shape, M mode) {
        owner.acquire(space, shape, mode);
    }

    /** A clause that throws stops neither the commit nor the rollback. The exception waits until that is over. */
    private static boolean runClause(LockOwner owner, OpenCall call, int part) {
        OpenLevel parent = owner.level;
        OpenLevel level = parent.inner();
        level.compensates = parent.compensates || part == OpenCall.ON_ABORT;
        owner.level = level;
        try {
            return call.perform(part);
        } catch (Escape escape) {
            throw escape;
        } catch (Throwable failure) {
            if (parent.failure == null) parent.failure = failure;
            return false;
        } finally {
            owner.level = parent;
        }
    }

    static boolean validate(LockOwner owner) {
        for (OpenCall call = owner.level.calls; call != null; call = call.earlier) {
            if (call.has(OpenCall.ON_VALIDATE) && !runClause(owner, call, OpenCall.ON_VALIDATE)) return false;
        }
        return true;
    }

    /** Before any store is undone. A body may also have locked what it stored to, on its parent's behalf. */
    static void beginRollback(LockOwner owner) {
        OpenLevel level = owner.level;
        level.expectRollback();
        if (level.operation != null) AbstractLock.expectChanges(level.outer.locks, level.outerLocksBefore);
    }

    /** Returns whether there was anything to do. There is not if the call never got as far as its body. */
    static boolean compensate(LockOwner owner, OpenCall call) {
        if (owner.level.calls != call) return false;
        boolean hasClause = call.has(OpenCall.ON_ABORT);
        if (hasClause) runClause(owner, call, OpenCall.ON_ABORT);
        owner.level.calls = call.earlier; // Only now, so that one which a stop cuts short runs again.
        return hasClause;
    }

    /** An inner block leaves its locks to its parent, like its reads. Returns what a sleep must watch, or null. */
    static Object endRollback(LockOwner owner, boolean isWhole, boolean willSleep) throws Throwable {
        boolean watches = willSleep && owner.level.failure == null;
        if (isWhole) owner.releaseAll(watches ? LockOwner.Ending.SLEEP : LockOwner.Ending.ABORT);
        throwFailure(owner.level);
        return watches ? owner.alarm() : null;
    }

    static void stopWatching(LockOwner owner) { owner.stopWatching(); }

    static void runCommitClauses(LockOwner owner) {
        OpenLevel level = owner.level;
        if (!level.hasCommitted) level.commit();
        for (; level.calls != null; level.calls = level.calls.earlier) {
            if (level.calls.has(OpenCall.ON_COMMIT)) runClause(owner, level.calls, OpenCall.ON_COMMIT);
        }
    }

    static void endCommit(LockOwner owner) throws Throwable {
        owner.level.hasCommitted = true;
        owner.releaseAll(LockOwner.Ending.COMMIT);
        throwFailure(owner.level);
    }

    private static void throwFailure(OpenLevel level) throws Throwable {
        Throwable failure = level.failure;
        level.failure = null;
        if (failure != null) throw failure;
    }

    /** The host has stopped the thread, and its stores have been undone. Its compensations are still to run. */
    static void recover(LockOwner owner, int commitsUnderWay) {
        int known = 0;
        for (OpenLevel level = owner.level; level != null; level = level.outer) known += level.hasCommitted ? 1 : 0;
        if (known < commitsUnderWay) owner.level.commit();
        owner.forgetWait();
        while (true) {
            OpenLevel level = owner.level;
            OpenCall interrupted = level.operation;
            if (level.hasCommitted && interrupted != null && interrupted.isCompensable) interrupted.hasRun = true;
            if (level.hasCommitted) runCommitClauses(owner);
            while (level.calls != null) compensate(owner, level.calls);
            owner.releaseAll(level.hasCommitted ? LockOwner.Ending.COMMIT : LockOwner.Ending.ABORT);
            level.failure = null;
            if (level.outer == null) return;
            level.operation = null;
            owner.level = level.outer;
            if (interrupted != null && interrupted.hasRun && (interrupted.traits & OpenCall.BOOSTED) == 0) {
                interrupted.earlier = owner.level.calls;
                owner.level.calls = interrupted;
            }
        }
    }

    static final class Escape extends Error {
        Escape() { super("the open call must run again", null, false, false); }
    }
}
