package tamp;

import java.util.function.Consumer;
import tamp.internal.Unlogged;
import tamp.internal.Vm;

/**
 * A thread as the holder of abstract locks. Its own locks never conflict, so a child has what its ancestors have.
 *
 * A request that conflicts waits. It gives up, and rolls its transaction back, after a while or once it finds itself in
 * a cycle of waiting owners. One that cannot afford to lose joins the table at once, so no new rival gets in.
 */
final class LockOwner {
    enum Ending { COMMIT, ABORT, SLEEP }

    // In a cycle, the owner with the lowest stance gives way.
    private static final int ORDINARY = 0, PRIORITY = 1, UNABORTABLE = 2, COMPENSATING = 3;
    // In nanoseconds, since on a busy core one round of Vm.pause can take a whole time slice.
    private static final long PATIENCE = 2_000_000, PATIENCE_WITH_PRIORITY = 100_000_000;
    private static final int ROUNDS_BETWEEN_LOOKS = 8;
    private static final int LONGEST_CYCLE = 1 << 16;
    // The first report or two may have been on their way while the records were released.
    private static final int HOLD_UPS_IN_A_DEADLOCK = 8;

    private final int id = Vm.ownerId();
    OpenLevel level = new OpenLevel(null);

    /** Locks that a sleeping retry has released, but left in their tables to hear of commits that conflict. */
    private AbstractLock<?, ?> watching;
    private Object alarm;

    private AbstractLock<?, ?> queued;
    private int holdUps;
    @Unlogged private volatile AbstractLock<?, ?> awaited;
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
        holdUps = 0;
        Vm.takeHeldUpThread();
        long start = System.nanoTime();
        try {
            for (int round = 0; !request.tryToTake(); ) {
                for (awaited = request.rival; awaited.isInTheWay(); round = next(round)) {
                    if (round % ROUNDS_BETWEEN_LOOKS == 0 && mustGiveWay(System.nanoTime() - start)) {
                        giveWay(request);
                        return;
                    }
                    Vm.pause(round);
                }
            }
        } finally {
            forgetWait();
        }
    }

    private static int next(int round) { return round < Integer.MAX_VALUE ? round + 1 : Integer.MAX_VALUE / 2; }

    private boolean mustGiveWay(long waited) {
        if (stance >= UNABORTABLE) return isDeadlocked(waited);
        if (waited > (stance == ORDINARY ? PATIENCE : PATIENCE_WITH_PRIORITY)) return true;
        return Vm.takeHeldUpThread() != 0 || isWeakestInCycle();
    }

    /**
     * A cycle counts only after a while, in case it was seen in passing. One may also run through the records of the
     * transactions beneath this code, which release them if they can: at once if the cycle is plain, or else later.
     */
    private boolean isDeadlocked(long waited) {
        if (waited > PATIENCE && isWeakestInCycle()) return true;
        if (waited <= PATIENCE && stance == COMPENSATING) return false; // It would run out of order with their undos.
        int heldUp = Vm.takeHeldUpThread();
        boolean isInCycle = waitsFor(heldUp);
        if (!isInCycle && (heldUp <= 0 || waited <= PATIENCE_WITH_PRIORITY)) return false;
        for (OpenLevel each = level; each != null; each = each.outer) each.expectRollback();
        if (Vm.releaseRecords()) holdUps = 0;
        else if (isInCycle && waited > PATIENCE) holdUps++;
        return holdUps == HOLD_UPS_IN_A_DEADLOCK;
    }

    private int chooseStance() {
        if (level.compensates) return COMPENSATING;
        if (level.operation.hasRun || !Vm.canGiveUpOnLock()) return UNABORTABLE;
        return Vm.hasPriority() ? PRIORITY : ORDINARY;
    }

    private boolean waitsFor(int thread) {
        AbstractLock<?, ?> lock = awaited;
        for (int steps = 0; thread > 0 && lock != null && lock.isInTheWay() && steps < LONGEST_CYCLE; steps++) {
            if (lock.owner.id == thread) return true;
            lock = lock.owner.awaited;
        }
        return false;
    }

    private boolean isWeakestInCycle() {
        AbstractLock<?, ?> lock = awaited;
        for (int steps = 0; lock != null && lock.isInTheWay() && steps < LONGEST_CYCLE; steps++) {
            LockOwner other = lock.owner;
            if (other == this) return true;
            lock = other.awaited;
            boolean isWeaker = other.stance == stance ? other.id < id : other.stance < stance;
            if (isWeaker) return false;
        }
        return false;
    }

    /** A compensation always completes, so among its own kind it goes ahead without waiting. */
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
        awaited = null;
        if (queued != null) queued.remove();
        queued = null;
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
