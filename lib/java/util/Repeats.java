package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;

/** Collections that hold one element some number of times: the empty ones, the singletons and nCopies. */
final class Repeats {
    static final class OfList<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final int count;
        private final E element;

        OfList(int count, E element) {
            this.count = count;
            this.element = element;
        }

        public int size() { return count; }
        public boolean contains(Object object) { return count > 0 && Objects.equals(object, element); }

        public E get(int index) {
            if (index >= 0 && index < count) return element;
            throw count == 0 ? new IndexOutOfBoundsException("Index: " + index) : badIndex(index, count);
        }

        public void sort(Comparator<? super E> order) {
            if (count > 1) throw new UnsupportedOperationException();
        }
    }

    static final class OfSet<E> extends AbstractSet<E> implements Serializable {
        private final List<E> elements;

        OfSet(int count, E element) { elements = new OfList<E>(count, element); }

        public int size() { return elements.size(); }
        public boolean contains(Object object) { return elements.contains(object); }
        public Iterator<E> iterator() { return elements.iterator(); }
    }

    static final class OfMap<K, V> extends ReadOnlyMap<K, V> implements Serializable {
        private final Set<Map.Entry<K, V>> entries;

        OfMap(Set<Map.Entry<K, V>> entries) { this.entries = entries; }

        public Set<Map.Entry<K, V>> entrySet() { return entries; }
        public void clear() { entries.clear(); }
        public V remove(Object key) { return refuseIf(containsKey(key)); }
        public void putAll(Map<? extends K, ? extends V> source) { refuseIf(!source.isEmpty()); }
        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) { refuseIf(!isEmpty()); }

        private V refuseIf(boolean wouldChange) {
            if (wouldChange) throw refusal();
            return null;
        }
    }

    private Repeats() {}
}
