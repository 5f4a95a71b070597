package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;

/** Waiting threads are served in order, but a newcomer may overtake them even if `fair` is set. */
public class ArrayBlockingQueue<E> extends GuardedBlockingQueue<E> implements Serializable {
    public ArrayBlockingQueue(int capacity) { super(new ArrayDeque<>(), capacity); }
    public ArrayBlockingQueue(int capacity, boolean fair) { this(capacity); }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> initial) {
        this(capacity);
        if (initial.size() > capacity) throw new IllegalArgumentException();
        addAll(initial);
    }
}
