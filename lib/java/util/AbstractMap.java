package java.util;

import java.io.Serializable;

/** Views are made afresh on each call: caching one would be a store, on which reading transactions would conflict. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    public static class SimpleEntry<K, V> extends AbstractEntry<K, V> implements Serializable {
        private final K key;
        private V value;

        public SimpleEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleEntry(Map.Entry<? extends K, ? extends V> entry) { this(entry.getKey(), entry.getValue()); }

        public K getKey() { return key; }
        public V getValue() { return value; }

        public V setValue(V value) {
            V old = this.value;
            this.value = value;
            return old;
        }
    }

    public static class SimpleImmutableEntry<K, V> extends AbstractEntry<K, V> implements Serializable {
        private final K key;
        private final V value;

        public SimpleImmutableEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleImmutableEntry(Map.Entry<? extends K, ? extends V> entry) {
            this(entry.getKey(), entry.getValue());
        }

        public K getKey() { return key; }
        public V getValue() { return value; }
    }

    protected AbstractMap() {}

    public abstract Set<Map.Entry<K, V>> entrySet();

    public int size() { return entrySet().size(); }
    public boolean isEmpty() { return size() == 0; }
    public boolean containsKey(Object key) { return advanceTo(entrySet().iterator(), key) != null; }
    public V put(K key, V value) { throw new UnsupportedOperationException(); }
    public void clear() { entrySet().clear(); }
    public Set<K> keySet() { return new MapViews.Keys<K, V>(this); }
    public Collection<V> values() { return new MapViews.Values<K, V>(this); }

    public boolean containsValue(Object value) {
        for (Map.Entry<K, V> entry : entrySet()) {
            if (Objects.equals(value, entry.getValue())) return true;
        }
        return false;
    }

    public V get(Object key) {
        Map.Entry<K, V> entry = advanceTo(entrySet().iterator(), key);
        return entry == null ? null : entry.getValue();
    }

    public V remove(Object key) {
        Iterator<Map.Entry<K, V>> cursor = entrySet().iterator();
        Map.Entry<K, V> entry = advanceTo(cursor, key);
        if (entry == null) return null;
        V old = entry.getValue();
        cursor.remove();
        return old;
    }

    public void putAll(Map<? extends K, ? extends V> source) {
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) put(entry.getKey(), entry.getValue());
    }

    public boolean equals(Object other) { return equal(this, other); }
    public int hashCode() { return hashOf(this); }
    public String toString() { return describe(this); }
    protected Object clone() throws CloneNotSupportedException { return super.clone(); }

    static boolean equal(Map<?, ?> map, Object other) {
        if (other == map) return true;
        if (!(other instanceof Map<?, ?> theirs) || theirs.size() != map.size()) return false;
        try {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (!holds(theirs, entry)) return false;
            }
            return true;
        } catch (ClassCastException | NullPointerException cannotBeKey) {
            return false;
        }
    }

    static boolean holds(Map<?, ?> map, Map.Entry<?, ?> entry) {
        Object value = map.get(entry.getKey());
        return Objects.equals(entry.getValue(), value) && (value != null || map.containsKey(entry.getKey()));
    }

    static int hashOf(Map<?, ?> map) {
        int hash = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) hash += entry.hashCode();
        return hash;
    }

    static String describe(Map<?, ?> map) {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            text.append(separator).append(show(entry.getKey(), map)).append('=').append(show(entry.getValue(), map));
            separator = ", ";
        }
        return text.append('}').toString();
    }

    private static String show(Object part, Map<?, ?> map) { return part == map ? "(this Map)" : String.valueOf(part); }

    private Map.Entry<K, V> advanceTo(Iterator<Map.Entry<K, V>> cursor, Object key) {
        while (cursor.hasNext()) {
            Map.Entry<K, V> entry = cursor.next();
            if (Objects.equals(key, entry.getKey())) return entry;
        }
        return null;
    }
}
