package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

public class CopyOnWriteArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    private final Object lock = new Object();
    private volatile Object[] array;

    public CopyOnWriteArrayList() { array = new Object[0]; }
    public CopyOnWriteArrayList(Collection<? extends E> initial) { this((E[]) initial.toArray()); }
    public CopyOnWriteArrayList(E[] initial) { array = Arrays.copyOf(initial, initial.length, Object[].class); }

    private List<E> snapshot() { return Collections.unmodifiableList(Arrays.asList((E[]) array)); }

    /** Applies the change to a copy, which replaces the array unless the change throws. */
    private <R> R edit(Function<List<E>, R> change) {
        synchronized (lock) {
            List<E> copy = new ArrayList<>(snapshot());
            R result = change.apply(copy);
            array = copy.toArray();
            return result;
        }
    }

    private void rewrite(Consumer<List<E>> change) {
        edit(copy -> {
            change.accept(copy);
            return null;
        });
    }

    /** A bad index fails as it does on the array. */
    private int existing(int index) {
        get(index);
        return index;
    }

    public int size() { return array.length; }
    public E get(int index) { return (E) array[index]; }
    public boolean contains(Object element) { return snapshot().contains(element); }
    public int indexOf(Object element) { return snapshot().indexOf(element); }
    public int lastIndexOf(Object element) { return snapshot().lastIndexOf(element); }
    public Iterator<E> iterator() { return snapshot().iterator(); }
    public ListIterator<E> listIterator() { return listIterator(0); }
    public ListIterator<E> listIterator(int index) { return snapshot().listIterator(index); }
    public Spliterator<E> spliterator() { return Spliterators.spliterator(array, Spliterator.ORDERED); }
    public Object[] toArray() { return array.clone(); }
    public <T> T[] toArray(T[] target) { return snapshot().toArray(target); }
    public Object clone() { return new CopyOnWriteArrayList<>(this); }

    public int indexOf(E element, int from) {
        List<E> all = snapshot();
        int found = from >= all.size() ? -1 : all.subList(from, all.size()).indexOf(element);
        return found < 0 ? -1 : from + found;
    }

    public int lastIndexOf(E element, int from) { return snapshot().subList(0, from + 1).lastIndexOf(element); }

    public boolean add(E element) {
        synchronized (lock) {
            Object[] longer = Arrays.copyOf(array, array.length + 1);
            longer[longer.length - 1] = element;
            array = longer;
            return true;
        }
    }

    public boolean addIfAbsent(E element) {
        synchronized (lock) {
            return !contains(element) && add(element);
        }
    }

    public int addAllAbsent(Collection<? extends E> others) {
        List<E> candidates = new ArrayList<>(others);
        return edit(copy -> {
            int before = copy.size();
            for (E candidate : candidates) {
                if (!copy.contains(candidate)) copy.add(candidate);
            }
            return copy.size() - before;
        });
    }

    public E set(int index, E element) { return edit(copy -> copy.set(existing(index), element)); }
    public void add(int index, E element) { rewrite(copy -> copy.add(index, element)); }
    public E remove(int index) { return edit(copy -> copy.remove(existing(index))); }
    public boolean remove(Object element) { return contains(element) && edit(copy -> copy.remove(element)); }
    public boolean addAll(Collection<? extends E> others) { return edit(copy -> copy.addAll(others)); }

    public boolean addAll(int index, Collection<? extends E> others) {
        return edit(copy -> copy.addAll(index, others));
    }

    public boolean removeAll(Collection<?> others) { return edit(copy -> copy.removeAll(others)); }
    public boolean retainAll(Collection<?> others) { return edit(copy -> copy.retainAll(others)); }
    public boolean removeIf(Predicate<? super E> test) { return edit(copy -> copy.removeIf(test)); }
    public void replaceAll(UnaryOperator<E> function) { rewrite(copy -> copy.replaceAll(function)); }
    public void sort(Comparator<? super E> order) { rewrite(copy -> copy.sort(order)); }
    public void clear() { rewrite(List::clear); }
    protected void removeRange(int from, int to) { rewrite(copy -> copy.subList(from, to).clear()); }
}
