package java.lang;

import tamp.internal.Boxes;
import tamp.internal.Frozen;
import tamp.internal.ValueClass;

@ValueClass
public final class Byte extends Number implements Comparable<Byte>, PrimitiveTypes.OfByte {
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;
    public static final int SIZE = 8;
    public static final int BYTES = 1;

    private static final class Cache {
        @Frozen static final Byte[] SMALL = fill();

        private static Byte[] fill() {
            Byte[] boxes = new Byte[256];
            for (int i = 0; i < boxes.length; i++) boxes[i] = new Byte((byte) (i - 128));
            return boxes;
        }
    }

    private final byte value;

    public Byte(byte value) { this.value = value; }
    public Byte(String text) { value = parseByte(text); }

    public byte byteValue() { return value; }
    public int intValue() { return value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public int compareTo(Byte other) { return compare(value, other.value); }
    public boolean equals(Object other) { return other instanceof Byte && value == ((Byte) other).value; }

    public static String toString(byte value) { return String.valueOf(value); }
    public static Byte valueOf(String text) { return valueOf(parseByte(text)); }
    public static Byte valueOf(String text, int radix) { return valueOf(parseByte(text, radix)); }
    public static byte parseByte(String text) { return parseByte(text, 10); }

    @Boxes
    public static Byte valueOf(byte value) { return Cache.SMALL[value + 128]; }

    public static byte parseByte(String text, int radix) {
        int value = Integer.parseInt(text, radix);
        if (value == (byte) value) return (byte) value;
        throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
    }

    public static Byte decode(String text) {
        int value = Integer.decode(text).intValue();
        if (value == (byte) value) return valueOf((byte) value);
        throw new NumberFormatException("Value " + value + " out of range from input " + text);
    }

    public static int hashCode(byte value) { return value; }
    public static int compare(byte x, byte y) { return x - y; }
    public static int compareUnsigned(byte x, byte y) { return toUnsignedInt(x) - toUnsignedInt(y); }
    public static int toUnsignedInt(byte value) { return value & 0xFF; }
    public static long toUnsignedLong(byte value) { return value & 0xFF; }
}
