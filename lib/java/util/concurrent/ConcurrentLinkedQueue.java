package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;

public class ConcurrentLinkedQueue<E> extends GuardedQueue<E> implements Serializable {
    public ConcurrentLinkedQueue() { super(new ArrayDeque<>(), Integer.MAX_VALUE); }

    public ConcurrentLinkedQueue(Collection<? extends E> initial) {
        this();
        addAll(initial);
    }
}
