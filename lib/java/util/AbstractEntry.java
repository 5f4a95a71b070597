package java.util;

/** The equality and text that all map entries share. */
abstract class AbstractEntry<K, V> implements Map.Entry<K, V> {
    public V setValue(V value) { throw new UnsupportedOperationException(); }
    public int hashCode() { return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue()); }
    public String toString() { return getKey() + "=" + getValue(); }

    public boolean equals(Object other) {
        return other instanceof Map.Entry<?, ?> entry
                && Objects.equals(getKey(), entry.getKey()) && Objects.equals(getValue(), entry.getValue());
    }
}
