package tamp;

import java.util.Arrays;
import tamp.internal.Unlogged;
import tamp.internal.Vm;

/** One transaction's claim on a shape, in a mode. Only a LockTable has to deal with these. */
public final class AbstractLock<M extends LockMode<M>, S extends LockShape<S>> {
    static final int QUEUED = 0, HELD = 1, WATCHING = 2, RELEASED = 3;

    final LockSpace<M, S> space;
    final LockTable<M, S> table;
    final S shape;
    final M mode;
    final LockOwner owner;
    /** Of the level that holds it. */
    final int depth;

    /** Changed under the table's monitor. The VM reads it: a lock that is queued or held is in the way of others. */
    @Unlogged volatile int state;
    /** Among its owner's. */
    AbstractLock<?, ?> earlier;
    /** For the library's own tables. */
    AbstractLock<M, S> previous, next;
    LockList<M, S> list;

    /** While it is watching: what its owner sleeps on. */
    private Object alarm;
    /** The alarms of the sleepers whose locks conflict with it. */
    Object[] watchers;
    private int watcherCount;

    AbstractLock(LockSpace<M, S> space, S shape, M mode, LockOwner owner, int depth) {
        this.space = space;
        this.table = space.tableFor(shape);
        this.shape = shape;
        this.mode = mode;
        this.owner = owner;
        this.depth = depth;
    }

    public S shape() { return shape; }

    public M mode() { return mode; }

    @Override
    public String toString() { return shape + " in mode " + mode; }

    boolean conflictsWith(AbstractLock<M, S> other) {
        return (mode.conflictsWith(other.mode) || other.mode.conflictsWith(mode)) && shape.overlaps(other.shape);
    }

    void remove() {
        synchronized (table) {
            if (state == RELEASED) return;
            state = RELEASED;
            table.remove(this);
        }
    }

    /** Tells the tables of one owner's locks, from the newest down to but without `end`. */
    static void expectChanges(AbstractLock<?, ?> newest, AbstractLock<?, ?> end) {
        for (AbstractLock<?, ?> lock = newest; lock != null && lock != end; lock = lock.earlier) lock.expectChange();
    }

    private void expectChange() {
        synchronized (table) { table.expectChange(this); }
    }

    /** No wake-up is lost: whoever next takes a lock that conflicts with this one finds it still in the table. */
    void startWatching(Object ownersAlarm) {
        synchronized (table) {
            alarm = ownersAlarm;
            state = WATCHING;
        }
    }

    void addWatcher(AbstractLock<M, S> watcher) {
        if (watchers == null) {
            watchers = new Object[2];
            watcherCount = 0;
        }
        if (watcherCount == watchers.length) watchers = Arrays.copyOf(watchers, 2 * watcherCount);
        watchers[watcherCount++] = watcher.alarm;
    }

    void wakeWatchers() {
        for (int index = 0; watchers != null && index < watcherCount; index++) Vm.touch(watchers[index]);
    }
}
