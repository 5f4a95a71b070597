package java.util.concurrent;

import tamp.internal.Vm;
import tamp.internal.WaitQueue;

public class CountDownLatch {
    private final WaitQueue waiters = new WaitQueue();
    private volatile int count;

    public CountDownLatch(int count) {
        if (count < 0) throw new IllegalArgumentException("count < 0");
        this.count = count;
    }

    public long getCount() { return count; }
    public String toString() { return super.toString() + "[Count = " + count + "]"; }
    public void await() throws InterruptedException { awaitZero(WaitQueue.FOREVER); }
    public boolean await(long time, TimeUnit unit) throws InterruptedException { return awaitZero(unit.toNanos(time)); }

    private boolean awaitZero(long nanos) throws InterruptedException {
        return waiters.await("CountDownLatch.await", () -> count == 0, nanos);
    }

    public void countDown() {
        int seen = count;
        while (seen > 0 && !Vm.compareAndSet(count, seen, seen - 1)) seen = count;
        if (seen == 1) waiters.wake();
    }
}
