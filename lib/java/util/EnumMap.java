package java.util;

import java.io.Serializable;
import tamp.internal.NestsViews;
import tamp.internal.Vm;

@NestsViews
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Cloneable, Serializable {
    /** Tolerates changes to the map. */
    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private int position;
        private int returned = -1;

        public boolean hasNext() {
            while (position < slots.length && slots[position] == null) position++;
            return position < slots.length;
        }

        public Map.Entry<K, V> next() {
            if (!hasNext()) throw new NoSuchElementException();
            returned = position++;
            return slots[returned];
        }

        public void remove() {
            if (returned < 0) throw new IllegalStateException();
            vacate(returned);
            returned = -1;
        }
    }

    private final Class<K> keyType;
    /** By ordinal. */
    private Map.Entry<K, V>[] slots;
    private int size;

    public EnumMap(Class<K> keyType) {
        this.keyType = keyType;
        slots = newSlots(keyType.getEnumConstants().length);
    }

    public EnumMap(EnumMap<K, ? extends V> source) { this((Map<K, ? extends V>) source); }

    public EnumMap(Map<K, ? extends V> source) {
        this(EnumMap.<K>keyTypeOf(source));
        putAll(source);
    }

    public int size() { return size; }
    public boolean containsKey(Object key) { return slotOf(key) != null; }
    public V remove(Object key) { return isKey(key) ? vacate(((Enum<?>) key).ordinal()) : null; }

    public V get(Object key) {
        Map.Entry<K, V> slot = slotOf(key);
        return slot == null ? null : slot.getValue();
    }

    public V put(K key, V value) {
        if (!isKey(key)) throw new ClassCastException(key.getClass() + " != " + keyType);
        int ordinal = key.ordinal();
        if (slots[ordinal] != null) return slots[ordinal].setValue(value);
        slots[ordinal] = new AbstractMap.SimpleEntry<K, V>(key, value);
        size++;
        return null;
    }

    public void clear() {
        ObjectArrays.clear(slots, 0, slots.length);
        size = 0;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Map.Entry<K, V>> iterator() { return new Cursor(); }
        };
    }

    public EnumMap<K, V> clone() {
        EnumMap<K, V> copy = (EnumMap<K, V>) Vm.shallowCopy(this);
        copy.slots = newSlots(slots.length);
        for (int i = 0; i < slots.length; i++) {
            if (slots[i] != null) copy.slots[i] = new AbstractMap.SimpleEntry<K, V>(slots[i]);
        }
        return copy;
    }

    private static <K extends Enum<K>> Class<K> keyTypeOf(Map<K, ?> source) {
        if (source instanceof EnumMap<K, ?> map) return map.keyType;
        if (source.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
        return source.keySet().iterator().next().getDeclaringClass();
    }

    private Map.Entry<K, V>[] newSlots(int count) { return (Map.Entry<K, V>[]) new Map.Entry<?, ?>[count]; }
    private boolean isKey(Object key) { return key != null && (key.getClass() == keyType || keyType.isInstance(key)); }
    private Map.Entry<K, V> slotOf(Object key) { return isKey(key) ? slots[((Enum<?>) key).ordinal()] : null; }

    private V vacate(int ordinal) {
        Map.Entry<K, V> slot = slots[ordinal];
        if (slot == null) return null;
        slots[ordinal] = null;
        size--;
        return slot.getValue();
    }
}
