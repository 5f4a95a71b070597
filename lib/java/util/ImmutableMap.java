package java.util;

import java.io.Serializable;
import tamp.internal.NestsViews;

/** What Map.of makes. It iterates in the order given, where the JDK's order changes from run to run. */
@NestsViews
final class ImmutableMap<K, V> extends ReadOnlyMap<K, V> implements Serializable {
    static final class Pair<K, V> extends AbstractMap.SimpleImmutableEntry<K, V> {
        Pair(K key, V value) { super(Objects.requireNonNull(key), Objects.requireNonNull(value)); }

        public V setValue(V value) { throw new UnsupportedOperationException("not supported"); }
    }

    private final List<Map.Entry<K, V>> ordered;
    private final HashMap<K, V> lookup = new HashMap<K, V>();

    ImmutableMap(Object... keysAndValues) {
        Object[] pairs = new Object[keysAndValues.length / 2];
        for (int i = 0; i < pairs.length; i++) {
            K key = (K) keysAndValues[2 * i];
            V value = (V) keysAndValues[2 * i + 1];
            pairs[i] = new Pair<K, V>(key, value);
            if (lookup.put(key, value) != null) throw new IllegalArgumentException("duplicate key: " + key);
        }
        ordered = ImmutableList.of(pairs);
    }

    static <K, V> Map<K, V> ofEntries(Object[] entries) {
        Object[] keysAndValues = new Object[2 * entries.length];
        for (int i = 0; i < entries.length; i++) {
            keysAndValues[2 * i] = ((Map.Entry<?, ?>) entries[i]).getKey();
            keysAndValues[2 * i + 1] = ((Map.Entry<?, ?>) entries[i]).getValue();
        }
        return new ImmutableMap<K, V>(keysAndValues);
    }

    static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> source) {
        return source instanceof ImmutableMap ? (Map<K, V>) source : ofEntries(source.entrySet().toArray());
    }

    public int size() { return ordered.size(); }
    public V get(Object key) { return lookup.get(Objects.requireNonNull(key)); }
    public boolean containsKey(Object key) { return get(key) != null; }
    public boolean containsValue(Object value) { return lookup.containsValue(Objects.requireNonNull(value)); }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() { return ordered.iterator(); }
        };
    }
}
