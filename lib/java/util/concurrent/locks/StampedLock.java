package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import tamp.internal.WaitQueue;

public class StampedLock implements Serializable {
    // The state and the stamps are a version, a writer's bit and a count of readers. Adding the writer's bit a second
    // time carries into the version.
    private static final long WRITER = 1 << 24, READERS = WRITER - 1, HOLDERS = WRITER | READERS;

    private final AtomicLong state = new AtomicLong(WRITER << 1);
    private final WaitQueue queue = new WaitQueue();

    private final Lock readView = new QueuedLock(queue) {
        boolean takesTurns() { return true; }
        boolean tryInTurn() { return !queue.hasPredecessor() && tryLock(); }
        public boolean tryLock() { return tryReadLock() != 0; }
        public void unlock() { checkState(tryUnlockRead()); }
    };

    private final Lock writeView = new QueuedLock(queue) {
        public boolean tryLock() { return tryWriteLock() != 0; }
        public void unlock() { checkState(tryUnlockWrite()); }
    };

    public StampedLock() {}

    public static boolean isWriteLockStamp(long stamp) { return (stamp & WRITER) != 0; }
    public static boolean isReadLockStamp(long stamp) { return (stamp & READERS) != 0; }
    public static boolean isLockStamp(long stamp) { return (stamp & HOLDERS) != 0; }
    public static boolean isOptimisticReadStamp(long stamp) { return stamp != 0 && !isLockStamp(stamp); }
    private static boolean isSameVersion(long a, long b) { return (a & ~READERS) == (b & ~READERS); }

    private static void checkState(boolean isValid) {
        if (!isValid) throw new IllegalMonitorStateException();
    }

    public long writeLock() {
        writeView.lock();
        return state.get();
    }

    public long readLock() {
        readView.lock();
        return state.get();
    }

    public long writeLockInterruptibly() throws InterruptedException {
        return tryWriteLock(Long.MAX_VALUE, TimeUnit.DAYS);
    }

    public long readLockInterruptibly() throws InterruptedException {
        return tryReadLock(Long.MAX_VALUE, TimeUnit.DAYS);
    }

    public long tryWriteLock(long time, TimeUnit unit) throws InterruptedException {
        return writeView.tryLock(time, unit) ? state.get() : 0;
    }

    public long tryReadLock(long time, TimeUnit unit) throws InterruptedException {
        return readView.tryLock(time, unit) ? state.get() : 0;
    }

    public long tryWriteLock() { return change(seen -> !isLockStamp(seen), WRITER); }
    public long tryReadLock() { return change(seen -> !isWriteLockStamp(seen), 1); }
    public boolean validate(long stamp) { return isSameVersion(stamp, state.get()); }

    public long tryOptimisticRead() {
        long seen = state.get();
        return isWriteLockStamp(seen) ? 0 : seen & ~READERS;
    }

    public boolean tryUnlockWrite() { return release(StampedLock::isWriteLockStamp, WRITER) != 0; }
    public boolean tryUnlockRead() { return release(StampedLock::isReadLockStamp, -1) != 0; }
    public void unlockWrite(long stamp) { checkState(isWriteLockStamp(stamp) && validate(stamp) && tryUnlockWrite()); }
    public void unlockRead(long stamp) { checkState(isReadLockStamp(stamp) && validate(stamp) && tryUnlockRead()); }

    public void unlock(long stamp) {
        if (isWriteLockStamp(stamp)) unlockWrite(stamp);
        else unlockRead(stamp);
    }

    public long tryConvertToWriteLock(long stamp) {
        if (isWriteLockStamp(stamp)) return validate(stamp) ? stamp : 0;
        long ownHolds = isReadLockStamp(stamp) ? 1 : 0;
        return change(seen -> seen == (stamp & ~READERS) + ownHolds, WRITER - ownHolds);
    }

    public long tryConvertToReadLock(long stamp) {
        if (isWriteLockStamp(stamp)) return release(seen -> seen == stamp, WRITER + 1);
        if (isReadLockStamp(stamp)) return validate(stamp) && isReadLocked() ? stamp : 0;
        return change(seen -> isSameVersion(stamp, seen), 1);
    }

    public long tryConvertToOptimisticRead(long stamp) {
        if (!isLockStamp(stamp)) return validate(stamp) ? stamp : 0;
        long delta = isWriteLockStamp(stamp) ? WRITER : -1;
        return release(seen -> isSameVersion(stamp, seen) && isLockStamp(seen), delta) & ~READERS;
    }

    /** Returns the new state, or zero if the present one does not allow the change. */
    private long change(LongPredicate isAllowed, long delta) {
        for (long seen = state.get(); isAllowed.test(seen); seen = state.get()) {
            if (state.compareAndSet(seen, seen + delta)) return seen + delta;
        }
        return 0;
    }

    private long release(LongPredicate isAllowed, long delta) {
        long stamp = change(isAllowed, delta);
        queue.wake();
        return stamp;
    }

    public boolean isWriteLocked() { return isWriteLockStamp(state.get()); }
    public boolean isReadLocked() { return isReadLockStamp(state.get()); }
    public int getReadLockCount() { return (int) (state.get() & READERS); }
    public Lock asReadLock() { return readView; }
    public Lock asWriteLock() { return writeView; }

    public ReadWriteLock asReadWriteLock() {
        return new ReadWriteLock() {
            public Lock readLock() { return readView; }
            public Lock writeLock() { return writeView; }
        };
    }

    public String toString() {
        String reading = isReadLocked() ? "[Read-locks:" + getReadLockCount() + "]" : "[Unlocked]";
        return super.toString() + (isWriteLocked() ? "[Write-locked]" : reading);
    }
}
