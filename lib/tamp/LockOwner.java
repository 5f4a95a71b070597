package tamp;

import java.util.function.Consumer;
import tamp.internal.Unlogged;
import tamp.internal.Vm;

/**
 * A thread as the holder of abstract locks. Its own locks never conflict, so a child has what its ancestors have.
 *
 * A request that conflicts sleeps in the VM's waits-for graph, which says when it must give way. One that cannot afford
 * to lose joins the table at once, so no new rival gets in.
 */
final class LockOwner {
    enum Ending { COMMIT, ABORT, SLEEP }

    // In a cycle, the owner with the lowest stance gives way.
    private static final int ORDINARY = 0, PRIORITY = 1, UNABORTABLE = 2, COMPENSATING = 3;
    // What a wait can end in, other than the release of the lock.
    private static final int MUST_GIVE_WAY = 1, MUST_RELEASE_RECORDS = 2;

    private final int id = Vm.ownerId();
    OpenLevel level = new OpenLevel(null);

    /** Locks that a sleeping retry has released, but left in their tables to hear of commits that conflict. */
    private AbstractLock<?, ?> watching;
    private Object alarm;

    private AbstractLock<?, ?> queued;
    @Unlogged private volatile int stance;

    <M extends LockMode<M>, S extends LockShape<S>> void acquire(LockSpace<M, S> space, S shape, M mode) {
        if (level.operation == null) throw LockSpace.misplacedRequest();
        OpenLevel holder = level.outer;
        AbstractLock<?, ?> favourite = holder.favourite;
        if (favourite != null && favourite.shape == shape && favourite.mode == mode && favourite.space == space) return;
        var request = new Request<>(new AbstractLock<>(space, shape, mode, this, holder.depth), holder);
        if (!request.tryToTake()) await(request);
    }

    private void await(Request<?, ?> request) {
        stance = chooseStance();
        request.isPatient = stance != ORDINARY;
        try {
            while (!request.tryToTake()) {
                int end = Vm.awaitLock(request.rival, request.rival.owner.id, stance);
                if (end == MUST_GIVE_WAY) {
                    giveWay(request);
                    return;
                }
                if (end == MUST_RELEASE_RECORDS) releaseRecords();
            }
        } finally {
            forgetWait();
        }
    }

    /** The deadlock runs through the records of the transactions beneath this code. */
    private void releaseRecords() {
        for (OpenLevel each = level; each != null; each = each.outer) each.expectRollback();
        Vm.releaseRecords();
    }

    private int chooseStance() {
        if (level.compensates) return COMPENSATING;
        if (level.operation.hasRun || !Vm.canGiveUpOnLock()) return UNABORTABLE;
        return Vm.hasPriority() ? PRIORITY : ORDINARY;
    }

    /** A compensation always completes, so in a deadlock among its own kind it goes ahead without its lock. */
    private void giveWay(Request<?, ?> request) {
        if (stance == UNABORTABLE) throw new LockConflictException(request.lock);
        if (stance == COMPENSATING) {
            request.takeRegardless();
            return;
        }
        Vm.giveUpOnLock();
        OpenNesting.escape();
    }

    void forgetWait() {
        if (queued == null) return;
        queued.remove();
        queued = null;
        Vm.wakeLockWaiters();
    }

    void releaseAll(Ending ending) {
        OpenLevel ended = level;
        ended.calls = null;
        ended.favourite = ended.forewarned = null;
        for (AbstractLock<?, ?> lock; (lock = ended.locks) != null; ) {
            if (ending == Ending.SLEEP) lock.startWatching(alarm());
            else release(lock);
            if (ending == Ending.COMMIT) lock.wakeWatchers();
            ended.locks = lock.earlier;
            if (ending != Ending.SLEEP) continue;
            lock.earlier = watching;
            watching = lock;
        }
        Vm.wakeLockWaiters();
        ended.hasCommitted = false;
        if (ending != Ending.SLEEP && ended.outer == null) stopWatching();
    }

    /** A table that throws must not keep the other locks held. */
    private void release(AbstractLock<?, ?> lock) {
        try {
            lock.remove();
        } catch (RuntimeException failure) {
            if (level.failure == null) level.failure = failure;
        }
    }

    Object alarm() { return alarm != null ? alarm : (alarm = new Object()); }

    void stopWatching() {
        for (; watching != null; watching = watching.earlier) watching.remove();
        alarm = null;
    }

    /** Looks at the locks that might overlap the one that is wanted. */
    private final class Request<M extends LockMode<M>, S extends LockShape<S>> implements Consumer<AbstractLock<M, S>> {
        final AbstractLock<M, S> lock;
        final OpenLevel holder;
        boolean isPatient;
        AbstractLock<M, S> rival;
        private AbstractLock<M, S> same;

        Request(AbstractLock<M, S> lock, OpenLevel holder) {
            this.lock = lock;
            this.holder = holder;
        }

        boolean tryToTake() {
            rival = null;
            lock.watchers = null;
            synchronized (lock.table) {
                lock.table.forEachCandidate(lock.shape, this);
                if (same != null) {
                    holder.favourite = same;
                    return true;
                }
                if (queued != lock && (rival == null || isPatient)) {
                    lock.table.add(lock);
                    queued = lock;
                }
                if (rival == null) take();
            }
            return rival == null;
        }

        void takeRegardless() {
            synchronized (lock.table) { take(); }
        }

        private void take() {
            lock.state = AbstractLock.HELD;
            lock.earlier = holder.locks;
            holder.locks = lock;
            queued = null;
        }

        @Override
        public void accept(AbstractLock<M, S> other) {
            int state = other.state;
            if (other.owner == LockOwner.this) {
                boolean lastsAsLong = state == AbstractLock.HELD && other.depth <= lock.depth;
                if (lastsAsLong && other.mode.equals(lock.mode) && other.shape.equals(lock.shape)) same = other;
            } else if (lock.conflictsWith(other)) {
                if (state == AbstractLock.WATCHING) lock.addWatcher(other);
                if (state == AbstractLock.HELD || (state == AbstractLock.QUEUED && comesFirst(other))) rival = other;
            }
        }

        private boolean comesFirst(AbstractLock<M, S> waiting) { return !isPatient || waiting.owner.stance > stance; }
    }
}
