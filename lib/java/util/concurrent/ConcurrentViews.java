package java.util.concurrent;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The weakly consistent views of a concurrent map, on a source of entries that ends with null. */
final class ConcurrentViews<K, V> {
    private final ConcurrentMap<K, V> map;
    private final Supplier<Supplier<Map.Entry<K, V>>> walks;

    ConcurrentViews(ConcurrentMap<K, V> map, Supplier<Supplier<Map.Entry<K, V>>> walks) {
        this.map = map;
        this.walks = walks;
    }

    <T> Iterator<T> iterator(Function<Map.Entry<K, V>, T> part) {
        Supplier<Map.Entry<K, V>> walk = walks.get();
        return new Iterator<T>() {
            private Map.Entry<K, V> upcoming = walk.get();
            private Map.Entry<K, V> last;

            public boolean hasNext() { return upcoming != null; }

            public T next() {
                if (upcoming == null) throw new NoSuchElementException();
                last = upcoming;
                upcoming = walk.get();
                return part.apply(last);
            }

            public void remove() {
                if (last == null) throw new IllegalStateException();
                map.remove(last.getKey());
                last = null;
            }
        };
    }

    /** Spares a mapping whose value has changed since it was tested. */
    private boolean removeWhere(Predicate<? super Map.Entry<K, V>> test) {
        boolean removedAny = false;
        for (Map.Entry<K, V> entry : entries()) {
            removedAny |= test.test(entry) && map.remove(entry.getKey(), entry.getValue());
        }
        return removedAny;
    }

    Collection<V> values() {
        return new AbstractCollection<V>() {
            public int size() { return map.size(); }
            public void clear() { map.clear(); }
            public Iterator<V> iterator() { return ConcurrentViews.this.iterator(Map.Entry::getValue); }
            public boolean removeIf(Predicate<? super V> test) { return removeWhere(e -> test.test(e.getValue())); }
        };
    }

    Set<Map.Entry<K, V>> entries() {
        return new AbstractSet<Map.Entry<K, V>>() {
            public int size() { return map.size(); }
            public void clear() { map.clear(); }
            public Iterator<Map.Entry<K, V>> iterator() { return ConcurrentViews.this.iterator(entry -> entry); }
            public boolean removeIf(Predicate<? super Map.Entry<K, V>> test) { return removeWhere(test); }

            public boolean contains(Object object) {
                return object instanceof Map.Entry<?, ?> entry && entry.getKey() != null && entry.getValue() != null
                        && entry.getValue().equals(map.get(entry.getKey()));
            }

            public boolean remove(Object object) {
                return object instanceof Map.Entry<?, ?> entry && entry.getKey() != null
                        && map.remove(entry.getKey(), entry.getValue());
            }
        };
    }
}
