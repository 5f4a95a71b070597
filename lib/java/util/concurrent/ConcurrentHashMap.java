package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The bulk operations run on the calling thread, whatever their threshold for parallelism. */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private final BinTable<K, V> table;

    public ConcurrentHashMap() { table = new BinTable<>(16); }
    public ConcurrentHashMap(int room) { this(room, 0.75f); }
    public ConcurrentHashMap(int room, float loadFactor) { this(room, loadFactor, 1); }

    public ConcurrentHashMap(int room, float loadFactor, int writers) {
        if (room < 0 || !(loadFactor > 0) || writers <= 0) throw new IllegalArgumentException();
        table = new BinTable<>((long) (1.0 + Math.max(room, writers) / loadFactor));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> initial) {
        this();
        putAll(initial);
    }

    public static <K> KeySetView<K, Boolean> newKeySet() { return new ConcurrentHashMap<K, Boolean>().keySet(true); }

    public static <K> KeySetView<K, Boolean> newKeySet(int room) {
        return new ConcurrentHashMap<K, Boolean>(room).keySet(true);
    }

    public int size() { return table.size(); }
    public long mappingCount() { return table.size(); }
    public V get(Object key) { return table.get(key); }
    public boolean containsKey(Object key) { return table.get(key) != null; }
    public boolean containsValue(Object value) { return values().contains(Objects.requireNonNull(value)); }
    public boolean contains(Object value) { return containsValue(value); }

    public V put(K key, V value) {
        Objects.requireNonNull(value);
        return table.update(key, before -> value, true);
    }

    public void putAll(Map<? extends K, ? extends V> others) {
        table.reserve(others.size());
        others.forEach(this::put);
    }

    public V putIfAbsent(K key, V value) {
        Objects.requireNonNull(value);
        V present = table.get(key);
        return present != null ? present : table.update(key, before -> before != null ? before : value, true);
    }

    public V replace(K key, V value) {
        Objects.requireNonNull(value);
        return table.update(key, before -> before == null ? null : value, true);
    }

    public boolean replace(K key, V expected, V value) {
        return replaceIfEqual(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
    }

    public V remove(Object key) { return table.get(key) == null ? null : table.update((K) key, before -> null, true); }

    public boolean remove(Object key, Object value) {
        return containsKey(key) && value != null && replaceIfEqual((K) key, value, null);
    }

    private boolean replaceIfEqual(K key, Object expected, V value) {
        boolean[] wasEqual = new boolean[1];
        table.update(key, before -> (wasEqual[0] = before != null && expected.equals(before)) ? value : before, true);
        return wasEqual[0];
    }

    /** The function runs once, under the lock of the key's bin; so do those of the default methods built on this. */
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return table.update(key, before -> function.apply(key, before), false);
    }

    public void clear() { forEach((key, value) -> table.update(key, before -> null, true)); }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        BinTable<K, V>.Walk walk = table.new Walk();
        for (BinTable.Node<K, V> node; (node = walk.next()) != null; ) action.accept(node.key, node.value);
    }

    // Views

    private ConcurrentViews<K, V> views() {
        return new ConcurrentViews<>(this, () -> {
            BinTable<K, V>.Walk walk = table.new Walk();
            return () -> entryOf(walk.next());
        });
    }

    private Map.Entry<K, V> entryOf(BinTable.Node<K, V> node) {
        return node == null ? null : new SimpleEntry<K, V>(node.key, node.value) {
            public V setValue(V value) {
                put(getKey(), value);
                return super.setValue(value);
            }
        };
    }

    public KeySetView<K, V> keySet() { return new KeySetView<>(this, null); }
    public KeySetView<K, V> keySet(V value) { return new KeySetView<>(this, Objects.requireNonNull(value)); }
    public Collection<V> values() { return views().values(); }
    public Set<Map.Entry<K, V>> entrySet() { return views().entries(); }
    public Enumeration<K> keys() { return Collections.enumeration(keySet()); }
    public Enumeration<V> elements() { return Collections.enumeration(values()); }

    public static class KeySetView<K, V> extends AbstractSet<K> implements Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V value;

        KeySetView(ConcurrentHashMap<K, V> map, V value) {
            this.map = map;
            this.value = value;
        }

        public ConcurrentHashMap<K, V> getMap() { return map; }
        public V getMappedValue() { return value; }
        public int size() { return map.size(); }
        public boolean contains(Object key) { return map.containsKey(key); }
        public boolean remove(Object key) { return map.remove(key) != null; }
        public void clear() { map.clear(); }
        public Iterator<K> iterator() { return map.views().iterator(Map.Entry::getKey); }

        public boolean add(K key) {
            if (value == null) throw new UnsupportedOperationException();
            return map.putIfAbsent(key, value) == null;
        }
    }

    // Bulk operations, in which a null result is passed over

    private <U> Stream<U> results(BiFunction<? super K, ? super V, ? extends U> function) {
        Objects.requireNonNull(function);
        return entrySet().stream().<U>map(e -> function.apply(e.getKey(), e.getValue())).filter(Objects::nonNull);
    }

    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) { forEach(action); }
    public void forEachKey(long threshold, Consumer<? super K> action) { keySet().forEach(action); }
    public void forEachValue(long threshold, Consumer<? super V> action) { values().forEach(action); }
    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) { entrySet().forEach(action); }

    public <U> void forEach(
            long threshold, BiFunction<? super K, ? super V, ? extends U> function, Consumer<? super U> action) {
        this.<U>results(function).forEach(action);
    }

    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> function) {
        return this.<U>results(function).findFirst().orElse(null);
    }

    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> function) {
        return search(threshold, (key, value) -> function.apply(key));
    }

    public <U> U searchValues(long threshold, Function<? super V, ? extends U> function) {
        return search(threshold, (key, value) -> function.apply(value));
    }

    public <U> U reduce(long threshold, BiFunction<? super K, ? super V, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return this.<U>results(function).reduce(null, (sum, next) -> sum == null ? next : reducer.apply(sum, next));
    }

    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return this.<K>reduce(threshold, (key, value) -> key, reducer);
    }

    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return this.<V>reduce(threshold, (key, value) -> value, reducer);
    }

    public <U> U reduceKeys(long threshold, Function<? super K, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return this.<U>reduce(threshold, (key, value) -> function.apply(key), reducer);
    }

    public <U> U reduceValues(long threshold, Function<? super V, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return this.<U>reduce(threshold, (key, value) -> function.apply(value), reducer);
    }

    public int reduceValuesToInt(long threshold, ToIntFunction<? super V> function, int basis, IntBinaryOperator sum) {
        return values().stream().mapToInt(function).reduce(basis, sum);
    }

    public long reduceValuesToLong(
            long threshold, ToLongFunction<? super V> function, long basis, LongBinaryOperator sum) {
        return values().stream().mapToLong(function).reduce(basis, sum);
    }

    public double reduceValuesToDouble(
            long threshold, ToDoubleFunction<? super V> function, double basis, DoubleBinaryOperator sum) {
        return values().stream().mapToDouble(function).reduce(basis, sum);
    }
}
