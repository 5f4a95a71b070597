package java.util;

/** Its keys are held strongly, as the collector has no weak references: an entry stays until it is removed. */
public class WeakHashMap<K, V> extends BucketMap<K, V> implements Map<K, V> {
    public WeakHashMap() { this(16, 0.75f); }
    public WeakHashMap(int capacity) { this(capacity, 0.75f); }

    public WeakHashMap(int capacity, float loadFactor) {
        super(capacityFor(capacity), loadFactor);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load factor: " + loadFactor);
    }

    public WeakHashMap(Map<? extends K, ? extends V> source) {
        this(Math.max((int) (source.size() / 0.75f) + 1, 16));
        putAll(source);
    }

    int hashOfKey(Object key) {
        int hash = Objects.hashCode(key);
        hash ^= hash >>> 20 ^ hash >>> 12;
        return hash ^ hash >>> 7 ^ hash >>> 4;
    }

    private static int capacityFor(int wanted) {
        if (wanted < 0) throw new IllegalArgumentException("Illegal Initial Capacity: " + wanted);
        return wanted <= 1 ? 1 : Integer.highestOneBit(Math.min(wanted, 1 << 30) - 1) << 1;
    }
}
