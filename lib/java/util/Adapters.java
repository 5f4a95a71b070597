package java.util;

import java.io.Serializable;
import tamp.internal.NestsViews;

/** One kind of collection seen as another. */
@NestsViews
final class Adapters {
    static final class MapAsSet<E> extends AbstractSet<E> implements Serializable {
        private final Map<E, Boolean> map;

        MapAsSet(Map<E, Boolean> map) {
            if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
            this.map = map;
        }

        public int size() { return map.size(); }
        public boolean contains(Object object) { return map.containsKey(object); }
        public boolean add(E element) { return map.put(element, Boolean.TRUE) == null; }
        public boolean remove(Object object) { return map.remove(object) != null; }
        public void clear() { map.clear(); }
        public Iterator<E> iterator() { return map.keySet().iterator(); }
    }

    static final class DequeAsStack<E> extends AbstractQueue<E> implements Serializable {
        private final Deque<E> deque;

        DequeAsStack(Deque<E> deque) { this.deque = Objects.requireNonNull(deque); }

        public int size() { return deque.size(); }
        public boolean offer(E element) { return deque.offerFirst(element); }
        public E poll() { return deque.pollFirst(); }
        public E peek() { return deque.peekFirst(); }
        public Iterator<E> iterator() { return deque.iterator(); }
    }

    static final class IteratorAsEnumeration<E> implements Enumeration<E> {
        private final Iterator<E> cursor;

        IteratorAsEnumeration(Iterator<E> cursor) { this.cursor = cursor; }

        public boolean hasMoreElements() { return cursor.hasNext(); }
        public E nextElement() { return cursor.next(); }
    }

    private Adapters() {}
}
