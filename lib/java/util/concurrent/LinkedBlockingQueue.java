package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;

public class LinkedBlockingQueue<E> extends GuardedBlockingQueue<E> implements Serializable {
    public LinkedBlockingQueue() { this(Integer.MAX_VALUE); }
    public LinkedBlockingQueue(int capacity) { super(new ArrayDeque<>(), capacity); }

    public LinkedBlockingQueue(Collection<? extends E> initial) {
        this();
        addAll(initial);
    }
}
