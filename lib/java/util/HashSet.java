package java.util;

import java.io.Serializable;
import tamp.internal.Vm;

public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    /** The value of every key: a literal, so that the class needs no initializer. */
    private static final String PRESENT = "";

    private HashMap<E, Object> map;

    public HashSet() { map = new HashMap<E, Object>(); }
    public HashSet(int capacity) { map = new HashMap<E, Object>(capacity); }
    public HashSet(int capacity, float loadFactor) { map = new HashMap<E, Object>(capacity, loadFactor); }

    public HashSet(Collection<? extends E> source) {
        this(Math.max((int) (source.size() / 0.75f) + 1, 16));
        addAll(source);
    }

    /** The flag only keeps this apart from the public constructors. */
    HashSet(HashMap<E, Object> map, boolean linked) { this.map = map; }

    public int size() { return map.size; }
    public boolean isEmpty() { return map.size == 0; }
    public boolean contains(Object object) { return map.findNode(object) != null; }
    public boolean add(E element) { return map.putIfAbsent(element, PRESENT) == null; }
    public boolean remove(Object object) { return map.remove(object) != null; }
    public void clear() { map.clear(); }
    public Iterator<E> iterator() { return new HashViews.KeyCursor<E, Object>(map); }

    public Object clone() {
        HashSet<E> copy = (HashSet<E>) Vm.shallowCopy(this);
        copy.map = (HashMap<E, Object>) map.clone();
        return copy;
    }
}
