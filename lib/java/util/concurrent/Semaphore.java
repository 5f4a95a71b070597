package java.util.concurrent;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import tamp.internal.WaitQueue;

public class Semaphore implements Serializable {
    private static final String OPERATION = "Semaphore.acquire";

    private final WaitQueue waiters = new WaitQueue();
    private final AtomicInteger permits;
    private final boolean isFair;

    public Semaphore(int permits) { this(permits, false); }

    public Semaphore(int permits, boolean fair) {
        this.permits = new AtomicInteger(permits);
        isFair = fair;
    }

    private static int checkCount(int count) {
        if (count < 0) throw new IllegalArgumentException();
        return count;
    }

    private boolean take(int count) {
        for (int seen = permits.get(); seen >= count; seen = permits.get()) {
            if (permits.compareAndSet(seen, seen - count)) return true;
        }
        return false;
    }

    private BooleanSupplier takeInTurn(int count) {
        checkCount(count);
        return () -> !(isFair && waiters.hasPredecessor()) && take(count);
    }

    private void give(int count) {
        permits.updateAndGet(seen -> {
            if (seen + checkCount(count) < seen) throw new Error("Maximum permit count exceeded");
            return seen + count;
        });
        waiters.wake();
    }

    public void acquire() throws InterruptedException { waiters.await(OPERATION, takeInTurn(1), WaitQueue.FOREVER); }

    public void acquire(int count) throws InterruptedException {
        waiters.await(OPERATION, takeInTurn(count), WaitQueue.FOREVER);
    }

    public boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException {
        return tryAcquire(1, time, unit);
    }

    public boolean tryAcquire(int count, long time, TimeUnit unit) throws InterruptedException {
        return waiters.await(OPERATION, takeInTurn(count), unit.toNanos(time));
    }

    public void acquireUninterruptibly() { waiters.awaitUninterruptibly(OPERATION, takeInTurn(1)); }
    public void acquireUninterruptibly(int count) { waiters.awaitUninterruptibly(OPERATION, takeInTurn(count)); }
    public boolean tryAcquire() { return take(1); }
    public boolean tryAcquire(int count) { return take(checkCount(count)); }
    public void release() { give(1); }
    public void release(int count) { give(count); }
    public int drainPermits() { return permits.getAndSet(0); }
    protected void reducePermits(int count) { permits.addAndGet(-checkCount(count)); }

    public int availablePermits() { return permits.get(); }
    public boolean isFair() { return isFair; }
    public final boolean hasQueuedThreads() { return waiters.hasWaiters(); }
    public final int getQueueLength() { return waiters.threads().size(); }
    public String toString() { return super.toString() + "[Permits = " + permits + "]"; }
}
