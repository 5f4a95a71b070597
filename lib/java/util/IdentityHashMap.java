package java.util;

import java.io.Serializable;
import tamp.internal.NestsViews;

@NestsViews
public class IdentityHashMap<K, V> extends BucketMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    public IdentityHashMap() { this(16); }
    public IdentityHashMap(int expectedSize) { super(capacityFor(expectedSize), 0.75f); }

    public IdentityHashMap(Map<? extends K, ? extends V> source) {
        this(source.size());
        putAll(source);
    }

    public Object clone() { return copyTable(); }

    public boolean equals(Object other) {
        return other instanceof Map<?, ?> map && map.size() == size && entrySet().containsAll(map.entrySet());
    }

    public Collection<V> values() {
        return new MapViews.Values<K, V>(this) {
            public boolean remove(Object value) {
                for (Iterator<V> cursor = iterator(); cursor.hasNext(); ) {
                    if (cursor.next() != value) continue;
                    cursor.remove();
                    return true;
                }
                return false;
            }
        };
    }

    boolean matches(Object a, Object b) { return a == b; }
    int hashOfPart(Object keyOrValue) { return System.identityHashCode(keyOrValue); }

    /** Odd, so that every bit of a hash counts. */
    private static int capacityFor(int expectedSize) {
        if (expectedSize < 0) throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
        return Math.max(expectedSize, 16) | 1;
    }
}
