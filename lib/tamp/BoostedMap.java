package tamp;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A ConcurrentHashMap that takes part in transactions, which conflict on its keys and not on its bins. Neither keys nor
 * values can be null.
 *
 * Only the store is boosted. A boosted body is plain code, so a caller's function that ran there would be neither
 * isolated nor undone. Here it runs in the caller's transaction.
 */
public final class BoostedMap<K, V> {
    private final Store<K, V> store = new Store<>();

    public V get(K key) { return store.get(Objects.requireNonNull(key)); }

    public V getOrDefault(K key, V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    public boolean containsKey(K key) { return get(key) != null; }

    public V put(K key, V value) { return store.exchange(Objects.requireNonNull(key), Objects.requireNonNull(value)); }

    public V remove(K key) { return store.exchange(Objects.requireNonNull(key), null); }

    public V putIfAbsent(K key, V value) {
        Objects.requireNonNull(value);
        atomic {
            V present = store.getForUpdate(Objects.requireNonNull(key));
            return present != null ? present : store.exchange(key, value);
        }
    }

    /** A result of null removes the key. Like any code in a block, the function may run more than once. */
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        atomic {
            V before = store.getForUpdate(Objects.requireNonNull(key));
            V after = function.apply(key, before);
            if (after != before) store.exchange(key, after);
            return after;
        }
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        return compute(key, (same, before) -> before != null ? before : function.apply(key));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        return compute(key, (same, before) -> before == null ? value : function.apply(before, value));
    }

    public int size() { return store.size(); }

    public boolean isEmpty() { return size() == 0; }

    /** A copy. */
    public Map<K, V> toMap() { return store.toMap(); }

    @Override
    public String toString() { atomic { return toMap().toString(); } }

    private static final boostedatomic class Store<K, V> {
        /** An entry has its key, so that a compensation puts back the very one that was removed. */
        private final ConcurrentHashMap<K, Map.Entry<K, V>> entries = new ConcurrentHashMap<>();
        private final PointSpace<SXMode, K> keys = new PointSpace<>();
        private final UnitSpace<PCMode> whole = new UnitSpace<>();

        public V get(K key) locking (keys : point(key) : SXMode.S) { return valueOf(entries.get(key)); }

        /** Two blocks that both began with a shared lock would wait for each other to give it up. */
        public V getForUpdate(K key) locking (keys : point(key) : SXMode.X) { return valueOf(entries.get(key)); }

        /** Null stands for no value, in both directions. */
        public V exchange(K key, V value) [Map.Entry<K, V> before, boolean isChanged]
            locking (keys : point(key) : SXMode.X), (whole : get() : PCMode.C)
        {
            before = entries.get(key);
            if (value == null) entries.remove(key);
            else entries.put(key, Map.entry(before == null ? key : before.getKey(), value));
            isChanged = true;
            return valueOf(before);
        } onabort {
            if (before != null) entries.put(before.getKey(), before);
            else if (isChanged) entries.remove(key);
        }

        public int size() locking (whole : get() : PCMode.P) { return entries.size(); }

        public Map<K, V> toMap() locking (whole : get() : PCMode.P) {
            Map<K, V> copy = new HashMap<>();
            for (Map.Entry<K, V> entry : entries.values()) copy.put(entry.getKey(), entry.getValue());
            return copy;
        }

        private V valueOf(Map.Entry<K, V> entry) { return entry == null ? null : entry.getValue(); }
    }
}
