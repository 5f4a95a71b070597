package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import tamp.internal.WaitQueue;

/** Always fair. */
public class SynchronousQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable {
    /** Takers bring null. */
    private final Rendezvous<E> rendezvous = new Rendezvous<>((a, b) -> (a == null) != (b == null));

    public SynchronousQueue() {}
    public SynchronousQueue(boolean fair) {}

    private E itemOf(Rendezvous.Offer<E> offer) { return offer == null ? null : offer.item; }

    public boolean offer(E element) { return rendezvous.tryMeet(Objects.requireNonNull(element)) != null; }
    public E poll() { return itemOf(rendezvous.tryMeet(null)); }
    public void put(E element) throws InterruptedException { offer(element, WaitQueue.FOREVER, TimeUnit.NANOSECONDS); }
    public E take() throws InterruptedException { return poll(WaitQueue.FOREVER, TimeUnit.NANOSECONDS); }

    public boolean offer(E element, long time, TimeUnit unit) throws InterruptedException {
        return rendezvous.meet("BlockingQueue.put", Objects.requireNonNull(element), unit.toNanos(time)) != null;
    }

    public E poll(long time, TimeUnit unit) throws InterruptedException {
        return itemOf(rendezvous.meet("BlockingQueue.take", null, unit.toNanos(time)));
    }

    public int drainTo(Collection<? super E> target) { return drainTo(target, Integer.MAX_VALUE); }

    public int drainTo(Collection<? super E> target, int most) {
        return GuardedBlockingQueue.drain(this, target, most);
    }

    public int remainingCapacity() { return 0; }
    public int size() { return 0; }
    public E peek() { return null; }
    public void clear() {}
    public Iterator<E> iterator() { return Collections.emptyIterator(); }
}
