package java.util;

import tamp.internal.Backing;

/** Walks any list by index. */
final class IndexIterator<E> implements ListIterator<E> {
    @Backing private final AbstractList<E> list;
    private int position;
    private int last = -1;
    private int expectedModCount;

    IndexIterator(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        expectedModCount = list.modCount;
    }

    public boolean hasNext() { return position != list.size(); }
    public boolean hasPrevious() { return position != 0; }
    public int nextIndex() { return position; }
    public int previousIndex() { return position - 1; }

    public E next() {
        E element = fetch(position);
        last = position++;
        return element;
    }

    public E previous() {
        E element = fetch(position - 1);
        last = --position;
        return element;
    }

    public void remove() {
        if (last < 0) throw new IllegalStateException();
        checkUnchanged();
        list.remove(last);
        resumeAt(last);
    }

    public void set(E element) {
        if (last < 0) throw new IllegalStateException();
        checkUnchanged();
        list.set(last, element);
        expectedModCount = list.modCount;
    }

    public void add(E element) {
        checkUnchanged();
        list.add(position, element);
        resumeAt(position + 1);
    }

    private E fetch(int index) {
        checkUnchanged();
        if (index < 0 || index >= list.size()) throw new NoSuchElementException();
        return list.get(index);
    }

    private void resumeAt(int index) {
        position = index;
        last = -1;
        expectedModCount = list.modCount;
    }

    private void checkUnchanged() {
        if (list.modCount != expectedModCount) throw new ConcurrentModificationException();
    }
}
