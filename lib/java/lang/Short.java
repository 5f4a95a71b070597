package java.lang;

import tamp.internal.Boxes;
import tamp.internal.Frozen;
import tamp.internal.ValueClass;

@ValueClass
public final class Short extends Number implements Comparable<Short>, PrimitiveTypes.OfShort {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;
    public static final int SIZE = 16;
    public static final int BYTES = 2;

    private static final class Cache {
        @Frozen static final Short[] SMALL = fill();

        private static Short[] fill() {
            Short[] boxes = new Short[256];
            for (int i = 0; i < boxes.length; i++) boxes[i] = new Short((short) (i - 128));
            return boxes;
        }
    }

    private final short value;

    public Short(short value) { this.value = value; }
    public Short(String text) { value = parseShort(text); }

    public short shortValue() { return value; }
    public int intValue() { return value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public int compareTo(Short other) { return compare(value, other.value); }
    public boolean equals(Object other) { return other instanceof Short && value == ((Short) other).value; }

    public static String toString(short value) { return String.valueOf(value); }
    public static Short valueOf(String text) { return valueOf(parseShort(text)); }
    public static Short valueOf(String text, int radix) { return valueOf(parseShort(text, radix)); }
    public static short parseShort(String text) { return parseShort(text, 10); }

    @Boxes
    public static Short valueOf(short value) {
        return value >= -128 && value <= 127 ? Cache.SMALL[value + 128] : new Short(value);
    }

    public static short parseShort(String text, int radix) {
        int value = Integer.parseInt(text, radix);
        if (value == (short) value) return (short) value;
        throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
    }

    public static Short decode(String text) {
        int value = Integer.decode(text).intValue();
        if (value == (short) value) return valueOf((short) value);
        throw new NumberFormatException("Value " + value + " out of range from input " + text);
    }

    public static int hashCode(short value) { return value; }
    public static int compare(short x, short y) { return x - y; }
    public static int compareUnsigned(short x, short y) { return toUnsignedInt(x) - toUnsignedInt(y); }
    public static int toUnsignedInt(short value) { return value & 0xFFFF; }
    public static long toUnsignedLong(short value) { return value & 0xFFFF; }
    public static short reverseBytes(short value) { return (short) (value << 8 | value >> 8 & 0xFF); }
}
