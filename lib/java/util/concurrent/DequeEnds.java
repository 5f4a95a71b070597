package java.util.concurrent;

import java.util.Deque;
import java.util.NoSuchElementException;

/** The throwing forms of a deque's operations, from those that return null or false. */
interface DequeEnds<E> extends Deque<E> {
    default void addFirst(E element) { checkAdded(offerFirst(element)); }
    default void addLast(E element) { checkAdded(offerLast(element)); }
    default E removeFirst() { return checkPresent(pollFirst()); }
    default E removeLast() { return checkPresent(pollLast()); }
    default E getFirst() { return checkPresent(peekFirst()); }
    default E getLast() { return checkPresent(peekLast()); }
    default void push(E element) { addFirst(element); }
    default E pop() { return removeFirst(); }

    private static void checkAdded(boolean wasAdded) {
        if (!wasAdded) throw new IllegalStateException("Deque full");
    }

    private static <E> E checkPresent(E element) {
        if (element == null) throw new NoSuchElementException();
        return element;
    }
}
