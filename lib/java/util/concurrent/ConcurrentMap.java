package java.util.concurrent;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The default methods repeat until one of the four conditional updates succeeds. */
public interface ConcurrentMap<K, V> extends Map<K, V> {
    V putIfAbsent(K key, V value);
    boolean remove(Object key, Object value);
    boolean replace(K key, V expected, V value);
    V replace(K key, V value);

    default V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        while (true) {
            V before = get(key), after = function.apply(key, before);
            boolean isDone = before == null ? after == null || putIfAbsent(key, after) == null
                    : after == null ? remove(key, before) : replace(key, before, after);
            if (isDone) return after;
        }
    }

    default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V present = get(key);
        return present != null ? present : compute(key, (k, before) -> before != null ? before : function.apply(k));
    }

    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return get(key) == null ? null : compute(key, (k, before) -> before == null ? null : function.apply(k, before));
    }

    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        return compute(key, (k, before) -> before == null ? value : function.apply(before, value));
    }

    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        for (K key : keySet()) computeIfPresent(key, (k, before) -> Objects.requireNonNull(function.apply(k, before)));
    }
}
