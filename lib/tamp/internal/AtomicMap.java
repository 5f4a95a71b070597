package tamp.internal;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes one transaction of each operation that Map and AbstractMap build from several steps. */
public abstract class AtomicMap<K, V> extends AbstractMap<K, V> {
    protected AtomicMap() {}

    /** Yields copies of the mappings. It need not remove. */
    protected abstract Iterator<Map.Entry<K, V>> mappings();

    public Set<K> keySet() { return new AtomicViews.Keys<>(this); }
    public Collection<V> values() { return new AtomicViews.Values<>(this); }
    public Set<Map.Entry<K, V>> entrySet() { return new AtomicViews.Entries<>(this); }

    public atomic boolean containsValue(Object value) { return super.containsValue(value); }
    public atomic V getOrDefault(Object key, V fallback) { return super.getOrDefault(key, fallback); }
    public atomic V putIfAbsent(K key, V value) { return super.putIfAbsent(key, value); }
    public atomic void putAll(Map<? extends K, ? extends V> source) { super.putAll(source); }
    public atomic boolean remove(Object key, Object value) { return super.remove(key, value); }
    public atomic V replace(K key, V value) { return super.replace(key, value); }
    public atomic boolean replace(K key, V expected, V value) { return super.replace(key, expected, value); }
    public atomic void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) { super.replaceAll(change); }
    public atomic boolean equals(Object other) { return super.equals(other); }
    public atomic int hashCode() { return super.hashCode(); }
    public atomic String toString() { return super.toString(); }

    public atomic V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return super.computeIfAbsent(key, function);
    }

    public atomic V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return super.computeIfPresent(key, function);
    }

    public atomic V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return super.compute(key, function);
    }

    public atomic V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return super.merge(key, value, function);
    }
}
