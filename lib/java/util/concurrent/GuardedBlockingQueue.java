package java.util.concurrent;

import java.util.Collection;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import tamp.internal.WaitQueue;

/** Adds waiting for an element or for room. */
abstract class GuardedBlockingQueue<E> extends GuardedQueue<E> implements BlockingQueue<E> {
    final WaitQueue takers = new WaitQueue();
    private final WaitQueue putters = new WaitQueue();

    GuardedBlockingQueue(Queue<E> elements, int capacity) { super(elements, capacity); }

    void changed(int growth) { (growth > 0 ? takers : putters).wake(); }

    final boolean awaitRoom(E element, BiConsumer<Queue<E>, E> adder, long nanos) throws InterruptedException {
        return putters.await("BlockingQueue.put", () -> insert(element, adder), nanos);
    }

    E awaitElement(Function<Queue<E>, E> remover, long nanos) throws InterruptedException {
        Object[] taken = new Object[1];
        takers.await("BlockingQueue.take", () -> (taken[0] = access(remover, null)) != null, nanos);
        return (E) taken[0];
    }

    public void put(E element) throws InterruptedException { awaitRoom(element, Queue::offer, WaitQueue.FOREVER); }
    public E take() throws InterruptedException { return awaitElement(Queue::poll, WaitQueue.FOREVER); }

    public boolean offer(E element, long time, TimeUnit unit) throws InterruptedException {
        return awaitRoom(element, Queue::offer, unit.toNanos(time));
    }

    public E poll(long time, TimeUnit unit) throws InterruptedException {
        return awaitElement(Queue::poll, unit.toNanos(time));
    }

    public int remainingCapacity() { return capacity - size(); }
    public int drainTo(Collection<? super E> target) { return drainTo(target, Integer.MAX_VALUE); }
    public int drainTo(Collection<? super E> target, int most) { return drain(this, target, Math.min(most, size())); }

    static <E> int drain(Queue<E> queue, Collection<? super E> target, int most) {
        if (Objects.requireNonNull(target) == queue) throw new IllegalArgumentException();
        int count = 0;
        for (E element; count < most && (element = queue.poll()) != null; count++) target.add(element);
        return count;
    }
}
