package java.util;

public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();
    public abstract int size();

    public boolean isEmpty() { return size() == 0; }
    public boolean add(E element) { throw new UnsupportedOperationException(); }
    public boolean contains(Object object) { return advanceTo(iterator(), object); }

    public boolean remove(Object object) {
        Iterator<E> cursor = iterator();
        if (!advanceTo(cursor, object)) return false;
        cursor.remove();
        return true;
    }

    public Object[] toArray() { return collect(); }

    public <T> T[] toArray(T[] array) {
        Object[] elements = collect();
        return ObjectArrays.export(elements, elements.length, array);
    }

    public boolean containsAll(Collection<?> others) {
        for (Object other : others) {
            if (!contains(other)) return false;
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> others) {
        boolean changed = false;
        for (E other : others) changed |= add(other);
        return changed;
    }

    public boolean removeAll(Collection<?> others) { return removeByMembership(others, true); }
    public boolean retainAll(Collection<?> others) { return removeByMembership(others, false); }

    public void clear() {
        for (Iterator<E> cursor = iterator(); cursor.hasNext(); cursor.remove()) cursor.next();
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (E element : this) {
            text.append(separator).append(element == this ? "(this Collection)" : String.valueOf(element));
            separator = ", ";
        }
        return text.append(']').toString();
    }

    private boolean removeByMembership(Collection<?> others, boolean members) {
        Objects.requireNonNull(others);
        boolean changed = false;
        for (Iterator<E> cursor = iterator(); cursor.hasNext(); ) {
            if (others.contains(cursor.next()) == members) {
                cursor.remove();
                changed = true;
            }
        }
        return changed;
    }

    /** Takes the size as a hint only, since a concurrent collection may change meanwhile. */
    private Object[] collect() {
        Object[] array = new Object[size()];
        int count = 0;
        for (E element : this) {
            if (count == array.length) array = ObjectArrays.resize(array, ObjectArrays.grownLength(count, count + 1));
            array[count++] = element;
        }
        return count == array.length ? array : ObjectArrays.resize(array, count);
    }

    private static boolean advanceTo(Iterator<?> cursor, Object sought) {
        while (cursor.hasNext()) {
            if (Objects.equals(sought, cursor.next())) return true;
        }
        return false;
    }
}
