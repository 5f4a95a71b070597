// Locks, conditions, latches, semaphores, barriers, phasers and exchangers.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

class Main {
    interface Action {
        void run() throws Exception;
    }

    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static final TimeUnit MS = TimeUnit.MILLISECONDS;
    static int guarded;

    static Thread spawn(Action action) {
        Thread thread = new Thread(() -> {
            try {
                action.run();
            } catch (Exception e) {
                show(e);
            }
        });
        thread.start();
        return thread;
    }

    static Thread spawnBlocked(Action action) {
        Thread thread = spawn(action);
        while (thread.getState() != Thread.State.WAITING) Thread.yield();
        return thread;
    }

    static void inThreads(int count, Action action) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) threads.add(spawn(action));
        for (Thread thread : threads) thread.join();
    }

    static void interrupt(Thread thread) throws InterruptedException {
        thread.interrupt();
        thread.join();
    }

    static void exclusion() throws Exception {
        for (Lock lock : List.of(new ReentrantLock(), new ReentrantLock(true), new ReentrantReadWriteLock().writeLock(),
                new StampedLock().asWriteLock())) {
            inThreads(3, () -> {
                for (int i = 0; i < 1000; i++) {
                    lock.lock();
                    guarded++;
                    lock.unlock();
                }
            });
            lock.lock();
            inThreads(1, () -> show(guarded, lock.tryLock(), lock.tryLock(1, MS)));
            interrupt(spawnBlocked(lock::lockInterruptibly));
            lock.unlock();
            fails(lock::unlock);
        }
    }

    static void conditions() throws Exception {
        ReentrantLock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        fails(ready::signal);
        Thread waiter = spawnBlocked(() -> {
            lock.lock();
            lock.lock();
            ready.awaitUninterruptibly();
            show(lock.getHoldCount(), Thread.interrupted());
            lock.unlock();
            lock.unlock();
        });
        waiter.interrupt();
        lock.lock();
        show(lock.getWaitQueueLength(ready), ready.await(1, MS), ready.awaitNanos(10) <= 0, lock.hasWaiters(ready));
        show(lock.isLocked(), lock.isFair(), lock.hasQueuedThreads(), lock.toString().endsWith("thread main]"));
        ready.signalAll();
        lock.unlock();
        waiter.join();
        interrupt(spawnBlocked(() -> {
            lock.lock();
            ready.await();
        }));
        show(lock.isLocked(), lock.isHeldByCurrentThread());
    }

    static void readersAndWriters() throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        lock.writeLock().lock();
        lock.readLock().lock();
        lock.writeLock().unlock();
        Thread writer = spawnBlocked(() -> lock.writeLock().lock());
        lock.readLock().lock();
        show(lock.getReadHoldCount(), lock.isWriteLocked(), lock.writeLock().tryLock(), lock.getQueueLength());
        lock.readLock().unlock();
        lock.readLock().unlock();
        writer.join();
        show(lock.isWriteLocked(), lock.readLock().tryLock(), lock.getReadLockCount());
        fails(lock.readLock()::unlock);
        fails(lock.readLock()::newCondition);

        StampedLock stamped = new StampedLock();
        long optimistic = stamped.tryOptimisticRead(), read = stamped.readLock();
        show(stamped.validate(optimistic), stamped.tryWriteLock(), stamped.getReadLockCount(), stamped.validate(0));
        long write = stamped.tryConvertToWriteLock(read);
        show(stamped.validate(optimistic), stamped.tryOptimisticRead(), stamped.tryReadLock(1, MS));
        fails(() -> stamped.unlockRead(read));
        long again = stamped.tryConvertToOptimisticRead(stamped.tryConvertToReadLock(write));
        show(stamped.validate(again), stamped.isReadLocked(), stamped.isWriteLocked());
        stamped.unlock(stamped.writeLockInterruptibly());
        show(stamped.validate(again), stamped.asReadWriteLock().readLock().tryLock());
    }

    static void latchesAndSemaphores() throws Exception {
        CountDownLatch latch = new CountDownLatch(2);
        show(latch.await(1, MS), latch.await(-1, MS));
        interrupt(spawnBlocked(latch::await));
        inThreads(3, () -> {
            latch.countDown();
            latch.await();
        });
        show(latch.getCount());
        fails(() -> new CountDownLatch(-1));
        Semaphore semaphore = new Semaphore(1, true);
        Thread greedy = spawnBlocked(() -> semaphore.acquire(3));
        show(semaphore.tryAcquire(1, MS), semaphore.tryAcquire(), semaphore.getQueueLength());
        semaphore.release(5);
        greedy.join();
        semaphore.acquireUninterruptibly();
        show(semaphore.tryAcquire(2), semaphore.drainPermits(), semaphore.availablePermits());
        fails(() -> semaphore.release(-1));
    }

    static void barriers() throws Exception {
        AtomicInteger trips = new AtomicInteger(), indexes = new AtomicInteger();
        CyclicBarrier barrier = new CyclicBarrier(3, trips::incrementAndGet);
        inThreads(3, () -> {
            for (int i = 0; i < 50; i++) indexes.addAndGet(barrier.await());
        });
        show(trips, indexes, barrier.getParties());
        fails(() -> barrier.await(1, MS));
        fails(barrier::await);
        barrier.reset();
        interrupt(spawnBlocked(barrier::await));
        show(barrier.isBroken(), barrier.getNumberWaiting());

        Phaser phaser = new Phaser(3);
        inThreads(3, () -> {
            for (int i = 0; i < 50; i++) phaser.arriveAndAwaitAdvance();
        });
        show(phaser.register(), phaser.arrive(), phaser.arriveAndDeregister(), phaser.getUnarrivedParties());
        fails(() -> phaser.awaitAdvanceInterruptibly(50, 1, MS));
        phaser.forceTermination();
        show(phaser.isTerminated(), phaser.getPhase(), phaser.awaitAdvance(50), phaser.register());
        Phaser lone = new Phaser(1);
        show(lone.arriveAndDeregister(), lone.getPhase());

        Exchanger<String> exchanger = new Exchanger<>();
        fails(() -> exchanger.exchange("lost", 1, MS));
        Thread partner = spawn(() -> exchanger.exchange(exchanger.exchange(null) + "!"));
        show(exchanger.exchange("ping"), exchanger.exchange("pong"));
        partner.join();
    }

    static class Mutex extends AbstractQueuedSynchronizer {
        final Condition changed = new ConditionObject();

        protected boolean isHeldExclusively() { return getState() == 1; }
        protected boolean tryAcquire(int amount) { return compareAndSetState(0, 1); }
        protected boolean tryRelease(int amount) { return compareAndSetState(1, 0); }
    }

    static void ownSynchronizer() throws Exception {
        Mutex mutex = new Mutex();
        mutex.acquire(1);
        Thread signaller = spawnBlocked(() -> {
            mutex.acquireInterruptibly(1);
            mutex.changed.signal();
            mutex.release(1);
        });
        show(mutex.isQueued(signaller), mutex.hasQueuedPredecessors(), mutex.tryAcquireNanos(1, 10));
        mutex.changed.await();
        show(mutex.release(1), mutex.release(1));
        fails(() -> mutex.acquireShared(1));
    }

    static void units() throws Exception {
        show(TimeUnit.HOURS.toMillis(2), MS.toMinutes(-61_000), TimeUnit.DAYS.toNanos(-1L << 40), MS.toMicros(1));
        show(TimeUnit.SECONDS.convert(3, TimeUnit.DAYS), MS.toDays(1L << 40), TimeUnit.values());
        TimeUnit.MICROSECONDS.sleep(5);
    }

    public static void main(String[] args) throws Exception {
        exclusion();
        conditions();
        readersAndWriters();
        latchesAndSemaphores();
        barriers();
        ownSynchronizer();
        units();
    }
}
