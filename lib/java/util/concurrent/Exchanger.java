package java.util.concurrent;

import tamp.internal.WaitQueue;

public class Exchanger<V> {
    private final Rendezvous<V> rendezvous = new Rendezvous<>((waiting, arriving) -> true);

    public Exchanger() {}

    public V exchange(V item) throws InterruptedException {
        return rendezvous.meet("Exchanger.exchange", item, WaitQueue.FOREVER).item;
    }

    public V exchange(V item, long time, TimeUnit unit) throws InterruptedException, TimeoutException {
        Rendezvous.Offer<V> partner = rendezvous.meet("Exchanger.exchange", item, unit.toNanos(time));
        if (partner == null) throw new TimeoutException();
        return partner.item;
    }
}
