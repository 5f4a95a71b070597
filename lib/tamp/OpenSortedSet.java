package tamp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A sorted set on which blocks conflict only if one changes an element that the other's answers depend on. A query
 * locks the whole stretch that it has looked at, so nothing can appear there either. Elements cannot be null.
 *
 * A search learns its stretch from its result, and so locks afterwards. That is safe because the body is a transaction:
 * if the result has changed by the time it has the lock, it runs again.
 */
public final openatomic class OpenSortedSet<E> {
    /** Each element maps to itself, so that a compensation puts back the very one that was removed. */
    private final TreeMap<E, E> elements;
    private final OneDSpace<SXMode, E> space;

    /** In the elements' natural order. */
    public OpenSortedSet() { this(null); }

    /** Null is the natural order. The comparator must depend on nothing that changes. */
    public OpenSortedSet(Comparator<? super E> order) {
        elements = new TreeMap<>(order);
        space = order == null ? new OneDSpace<>() : new OneDSpace<>(order);
    }

    public boolean add(E element) [boolean isAdded] locking (space : point(element) : SXMode.X) {
        return isAdded = elements.putIfAbsent(element, element) == null;
    } onabort {
        if (isAdded) elements.remove(element);
    }

    public boolean remove(E element) [E removed] locking (space : point(element) : SXMode.X) {
        removed = elements.remove(element);
        return removed != null;
    } onabort {
        restore(removed);
    }

    public boolean contains(E element) locking (space : point(element) : SXMode.S) {
        return elements.containsKey(element);
    }

    public int size() locking (space : interval(null, false, null, false) : SXMode.S) { return elements.size(); }

    /** One element is proof enough, so changes above the first do not conflict with it. */
    public boolean isEmpty() { return lockFirst() == null; }

    public E first() { return present(lockFirst()); }

    public E last() { return present(lockLast()); }

    /** Null if there is none, as for the three below. */
    public E ceiling(E bound) { return lockUpTo(elements.ceilingKey(Objects.requireNonNull(bound)), bound, true); }

    public E higher(E bound) { return lockUpTo(elements.higherKey(Objects.requireNonNull(bound)), bound, false); }

    public E floor(E bound) { return lockDownTo(elements.floorKey(Objects.requireNonNull(bound)), bound, true); }

    public E lower(E bound) { return lockDownTo(elements.lowerKey(Objects.requireNonNull(bound)), bound, false); }

    /** Null if the set is empty. */
    public E pollFirst() [E removed] { return removed = take(peekFirst(), true); }
    onabort { restore(removed); }

    public E pollLast() [E removed] { return removed = take(peekLast(), false); }
    onabort { restore(removed); }

    /** From `low` up to but without `high`, as in SortedSet.subSet. */
    public int count(E low, E high) { return lockBetween(low, true, high, false).size(); }

    public int count(E low, boolean hasLow, E high, boolean hasHigh) {
        return lockBetween(low, hasLow, high, hasHigh).size();
    }

    /** A copy, in order, from `low` up to but without `high`. */
    public List<E> toList(E low, E high) { return new ArrayList<>(lockBetween(low, true, high, false)); }

    public List<E> toList(E low, boolean hasLow, E high, boolean hasHigh) {
        return new ArrayList<>(lockBetween(low, hasLow, high, hasHigh));
    }

    public List<E> toList() locking (space : interval(null, false, null, false) : SXMode.S) {
        return new ArrayList<>(elements.keySet());
    }

    @Override
    public String toString() locking (space : interval(null, false, null, false) : SXMode.S) {
        return elements.keySet().toString();
    }

    // These are not operations, so their locks go to the parent of the one that calls them.

    private E peekFirst() { return elements.isEmpty() ? null : elements.firstKey(); }

    private E peekLast() { return elements.isEmpty() ? null : elements.lastKey(); }

    private E lockFirst() { return lockUpTo(peekFirst(), null, false); }

    private E lockLast() { return lockDownTo(peekLast(), null, false); }

    /** If nothing was found, the stretch has no end. */
    private E lockUpTo(E found, E start, boolean hasStart) {
        space.lock(space.interval(start, hasStart, found, true), SXMode.S);
        return found;
    }

    private E lockDownTo(E found, E start, boolean hasStart) {
        space.lock(space.interval(found, true, start, hasStart), SXMode.S);
        return found;
    }

    /** The view comes first, so that bounds which it refuses lock nothing. */
    private Collection<E> lockBetween(E low, boolean hasLow, E high, boolean hasHigh) {
        var view = elements.subMap(Objects.requireNonNull(low), hasLow, Objects.requireNonNull(high), hasHigh);
        space.lock(space.interval(low, hasLow, high, hasHigh), SXMode.S);
        return view.keySet();
    }

    /** The exclusive lock comes first, or two takers would each hold a shared one that the other waits for. */
    private E take(E end, boolean isFirst) {
        if (end != null) space.lock(space.point(end), SXMode.X);
        if (isFirst) lockUpTo(end, null, false);
        else lockDownTo(end, null, false);
        return end == null ? null : elements.remove(end);
    }

    private void restore(E removed) {
        if (removed != null) elements.put(removed, removed);
    }

    private E present(E element) {
        if (element == null) throw new NoSuchElementException();
        return element;
    }
}
