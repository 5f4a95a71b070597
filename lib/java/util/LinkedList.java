package java.util;

import java.io.Serializable;
import tamp.internal.NestsViews;
import tamp.internal.Vm;

@NestsViews
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private static final class Node<E> {
        E element;
        Node<E> previous, next;

        Node(Node<E> previous, E element, Node<E> next) {
            this.previous = previous;
            this.element = element;
            this.next = next;
        }
    }

    private final class Cursor implements ListIterator<E> {
        private Node<E> upcoming;
        private Node<E> returned;
        private int position;
        private int expectedModCount = modCount;

        Cursor(int position) {
            this.position = position;
            upcoming = nodeAt(position);
        }

        public boolean hasNext() { return position < size; }
        public boolean hasPrevious() { return position > 0; }
        public int nextIndex() { return position; }
        public int previousIndex() { return position - 1; }

        public E next() {
            checkUnchanged();
            returned = present(upcoming);
            upcoming = upcoming.next;
            position++;
            return returned.element;
        }

        public E previous() {
            checkUnchanged();
            returned = upcoming = present(upcoming == null ? last : upcoming.previous);
            position--;
            return returned.element;
        }

        public void remove() {
            checkUnchanged();
            if (returned == null) throw new IllegalStateException();
            if (upcoming == returned) upcoming = returned.next;
            else position--;
            unlink(returned);
            returned = null;
            expectedModCount = modCount;
        }

        public void set(E element) {
            if (returned == null) throw new IllegalStateException();
            checkUnchanged();
            returned.element = element;
        }

        public void add(E element) {
            checkUnchanged();
            linkBefore(upcoming, element);
            position++;
            returned = null;
            expectedModCount = modCount;
        }

        private void checkUnchanged() {
            if (modCount != expectedModCount) throw new ConcurrentModificationException();
        }
    }

    private Node<E> first;
    private Node<E> last;
    private int size;

    public LinkedList() {}
    public LinkedList(Collection<? extends E> source) { addAll(source); }

    public int size() { return size; }
    public E get(int index) { return elementNode(index).element; }
    public E remove(int index) { return unlink(elementNode(index)); }
    public boolean add(E element) { return linkBefore(null, element); }
    public void add(int index, E element) { linkBefore(nodeAt(checkPosition(index, size)), element); }
    public boolean addAll(Collection<? extends E> others) { return addAll(size, others); }
    public ListIterator<E> listIterator(int index) { return new Cursor(checkPosition(index, size)); }

    public void addFirst(E element) { linkBefore(first, element); }
    public void addLast(E element) { linkBefore(null, element); }
    public boolean offerFirst(E element) { return linkBefore(first, element); }
    public boolean offerLast(E element) { return linkBefore(null, element); }
    public E getFirst() { return present(first).element; }
    public E getLast() { return present(last).element; }
    public E peekFirst() { return first == null ? null : first.element; }
    public E peekLast() { return last == null ? null : last.element; }
    public E removeFirst() { return unlink(present(first)); }
    public E removeLast() { return unlink(present(last)); }
    public E pollFirst() { return first == null ? null : unlink(first); }
    public E pollLast() { return last == null ? null : unlink(last); }
    public boolean offer(E element) { return add(element); }
    public E element() { return getFirst(); }
    public E peek() { return peekFirst(); }
    public E remove() { return removeFirst(); }
    public E poll() { return pollFirst(); }
    public void push(E element) { addFirst(element); }
    public E pop() { return removeFirst(); }
    public boolean removeFirstOccurrence(Object object) { return remove(object); }

    public boolean removeLastOccurrence(Object object) {
        Node<E> node = last;
        while (node != null && !Objects.equals(object, node.element)) node = node.previous;
        if (node != null) unlink(node);
        return node != null;
    }

    public E set(int index, E element) {
        Node<E> node = elementNode(index);
        E old = node.element;
        node.element = element;
        return old;
    }

    public void clear() {
        first = last = null;
        size = 0;
        modCount++;
    }

    public Iterator<E> descendingIterator() {
        Cursor cursor = new Cursor(size);
        return new Iterator<E>() {
            public boolean hasNext() { return cursor.hasPrevious(); }
            public E next() { return cursor.previous(); }
            public void remove() { cursor.remove(); }
        };
    }

    public Object clone() {
        LinkedList<E> copy = (LinkedList<E>) Vm.shallowCopy(this);
        copy.first = copy.last = null;
        copy.size = 0;
        for (Node<E> node = first; node != null; node = node.next) copy.linkBefore(null, node.element);
        return copy;
    }

    private Node<E> present(Node<E> node) {
        if (node == null) throw new NoSuchElementException();
        return node;
    }

    private Node<E> elementNode(int index) {
        if (index < 0 || index >= size) throw badIndex(index, size);
        return nodeAt(index);
    }

    /** Null for the position past the end. */
    private Node<E> nodeAt(int index) {
        if (index == size) return null;
        Node<E> node;
        if (index < size >> 1) {
            for (node = first; index > 0; index--) node = node.next;
        } else {
            for (node = last; index < size - 1; index++) node = node.previous;
        }
        return node;
    }

    /** Appends if the successor is null. Always true, as the adding methods return. */
    private boolean linkBefore(Node<E> successor, E element) {
        Node<E> node = new Node<E>(successor == null ? last : successor.previous, element, successor);
        if (node.previous == null) first = node;
        else node.previous.next = node;
        if (successor == null) last = node;
        else successor.previous = node;
        size++;
        modCount++;
        return true;
    }

    private E unlink(Node<E> node) {
        if (node.previous == null) first = node.next;
        else node.previous.next = node.next;
        if (node.next == null) last = node.previous;
        else node.next.previous = node.previous;
        // A dead node in the old generation would otherwise keep every later node of a queue alive.
        node.next = node.previous = null;
        size--;
        modCount++;
        return node.element;
    }
}
