package java.util;

import java.io.Serializable;
import tamp.internal.Backing;
import tamp.internal.Vm;

/** The keys of a tree or of a range of one. It also serves as a TreeMap's key set, which cannot be added to. */
public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    /** The value of every key: a literal, so that the class needs no initializer. */
    private static final String PRESENT = "";

    private final boolean growable;
    @Backing private TreeNavigation<E, Object> map;

    public TreeSet() { this(new TreeMap<E, Object>(), true); }
    public TreeSet(Comparator<? super E> order) { this(new TreeMap<E, Object>(order), true); }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    TreeSet(NavigableMap<E, ?> map, boolean growable) {
        this.map = (TreeNavigation<E, Object>) map;
        this.growable = growable;
    }

    public int size() { return map.size(); }
    public boolean isEmpty() { return map.isEmpty(); }
    public boolean contains(Object object) { return map.containsKey(object); }
    public boolean remove(Object object) { return map.delete(map.nodeFor(object)) != null; }
    public void clear() { map.clear(); }
    public Comparator<? super E> comparator() { return map.comparator(); }
    public Iterator<E> iterator() { return new MapViews.KeyIterator<E, Object>(map.entryCursor()); }
    public Iterator<E> descendingIterator() { return view(map.descendingMap()).iterator(); }

    public E first() { return map.firstKey(); }
    public E last() { return map.lastKey(); }
    public E lower(E element) { return map.lowerKey(element); }
    public E floor(E element) { return map.floorKey(element); }
    public E ceiling(E element) { return map.ceilingKey(element); }
    public E higher(E element) { return map.higherKey(element); }
    public E pollFirst() { return map.keyOf(map.delete(map.endNode(false))); }
    public E pollLast() { return map.keyOf(map.delete(map.endNode(true))); }

    public NavigableSet<E> descendingSet() { return view(map.descendingMap()); }
    public NavigableSet<E> headSet(E to, boolean inclusive) { return view(map.headMap(to, inclusive)); }
    public NavigableSet<E> tailSet(E from, boolean inclusive) { return view(map.tailMap(from, inclusive)); }
    public SortedSet<E> headSet(E to) { return headSet(to, false); }
    public SortedSet<E> tailSet(E from) { return tailSet(from, true); }
    public SortedSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return view(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public boolean add(E element) {
        if (!growable) throw new UnsupportedOperationException();
        return map.putIfAbsent(element, PRESENT) == null;
    }

    public Object clone() {
        TreeSet<E> copy = (TreeSet<E>) Vm.shallowCopy(this);
        copy.map = new TreeMap<E, Object>((SortedMap<E, Object>) map);
        return copy;
    }

    private NavigableSet<E> view(NavigableMap<E, Object> range) { return new TreeSet<E>(range, growable); }
}
