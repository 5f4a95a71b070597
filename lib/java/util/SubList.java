package java.util;

import tamp.internal.NestsViews;

/** A window on a list. Every operation goes straight to the root; enclosing windows only learn of changes in size. */
@NestsViews
class SubList<E> extends AbstractList<E> {
    private static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> root, SubList<E> parent, int offset, int size) { super(root, parent, offset, size); }
    }

    private final class Cursor implements ListIterator<E> {
        private final ListIterator<E> inRoot;

        Cursor(int index) { inRoot = root.listIterator(offset + index); }

        public boolean hasNext() { return nextIndex() < size; }
        public boolean hasPrevious() { return nextIndex() > 0; }
        public int nextIndex() { return inRoot.nextIndex() - offset; }
        public int previousIndex() { return nextIndex() - 1; }
        public void set(E element) { inRoot.set(element); }

        public E next() {
            if (!hasNext()) throw new NoSuchElementException();
            return inRoot.next();
        }

        public E previous() {
            if (!hasPrevious()) throw new NoSuchElementException();
            return inRoot.previous();
        }

        public void remove() {
            inRoot.remove();
            resized(-1);
        }

        public void add(E element) {
            inRoot.add(element);
            resized(1);
        }
    }

    private final AbstractList<E> root;
    private final SubList<E> parent;
    private final int offset;
    private int size;

    private SubList(AbstractList<E> root, SubList<E> parent, int offset, int size) {
        this.root = root;
        this.parent = parent;
        this.offset = offset;
        this.size = size;
        modCount = parent == null ? root.modCount : parent.modCount;
    }

    static <E> List<E> of(AbstractList<E> root, SubList<E> parent, int offset, int size) {
        if (root instanceof RandomAccess) return new Indexed<E>(root, parent, offset, size);
        return new SubList<E>(root, parent, offset, size);
    }

    static void checkRange(int from, int to, int size) {
        if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
        if (to > size) throw new IndexOutOfBoundsException("toIndex = " + to);
        if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    }

    public int size() {
        if (root.modCount != modCount) throw new ConcurrentModificationException();
        return size;
    }

    public E get(int index) { return root.get(offset + Objects.checkIndex(index, size())); }
    public E set(int index, E element) { return root.set(offset + Objects.checkIndex(index, size()), element); }
    public boolean addAll(Collection<? extends E> others) { return addAll(size, others); }
    public Iterator<E> iterator() { return listIterator(0); }
    public ListIterator<E> listIterator(int index) { return new Cursor(checkPosition(index, size())); }

    public void add(int index, E element) {
        root.add(offset + checkPosition(index, size()), element);
        resized(1);
    }

    public E remove(int index) {
        E removed = root.remove(offset + Objects.checkIndex(index, size()));
        resized(-1);
        return removed;
    }

    public boolean addAll(int index, Collection<? extends E> others) {
        int count = others.size();
        boolean changed = root.addAll(offset + checkPosition(index, size()), others);
        resized(count);
        return changed;
    }

    public List<E> subList(int from, int to) {
        checkRange(from, to, size);
        return of(root, this, offset + from, to - from);
    }

    protected void removeRange(int from, int to) {
        checkRange(from, to, size());
        root.removeRange(offset + from, offset + to);
        resized(from - to);
    }

    private void resized(int change) {
        for (SubList<E> window = this; window != null; window = window.parent) {
            window.size += change;
            window.modCount = root.modCount;
        }
    }
}
