package java.lang;

import tamp.internal.Boxes;
import tamp.internal.Frozen;
import tamp.internal.IntegerText;
import tamp.internal.ValueClass;
import tamp.internal.Vm;

@ValueClass
public final class Integer extends Number implements Comparable<Integer>, PrimitiveTypes.OfInteger {
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7FFFFFFF;
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    private static final class Cache {
        @Frozen static final Integer[] SMALL = fill();

        private static Integer[] fill() {
            Integer[] boxes = new Integer[256];
            for (int i = 0; i < boxes.length; i++) boxes[i] = new Integer(i - 128);
            return boxes;
        }
    }

    private final int value;

    public Integer(int value) { this.value = value; }
    public Integer(String text) { value = parseInt(text); }

    public int intValue() { return value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public int compareTo(Integer other) { return compare(value, other.value); }
    public boolean equals(Object other) { return other instanceof Integer && value == ((Integer) other).value; }

    public static String toString(int value) { return String.valueOf(value); }
    public static Integer valueOf(String text) { return valueOf(parseInt(text)); }
    public static Integer valueOf(String text, int radix) { return valueOf(parseInt(text, radix)); }
    public static int parseInt(String text) { return parseInt(text, 10); }

    @Boxes
    public static Integer valueOf(int value) {
        return value >= -128 && value <= 127 ? Cache.SMALL[value + 128] : new Integer(value);
    }

    public static int parseInt(String text, int radix) {
        return (int) IntegerText.parse(text, radix, MIN_VALUE, MAX_VALUE);
    }

    public static int parseInt(CharSequence text, int begin, int end, int radix) {
        return parseInt(text.subSequence(begin, end).toString(), radix);
    }

    public static int parseUnsignedInt(String text) { return parseUnsignedInt(text, 10); }

    public static int parseUnsignedInt(String text, int radix) {
        return (int) IntegerText.parseUnsigned(text, radix, SIZE);
    }

    public static Integer decode(String text) { return valueOf((int) IntegerText.decode(text, MIN_VALUE, MAX_VALUE)); }
    public static Integer getInteger(String property) { return getInteger(property, null); }
    public static Integer getInteger(String property, int fallback) { return getInteger(property, valueOf(fallback)); }

    public static Integer getInteger(String property, Integer fallback) {
        String text = property == null || property.isEmpty() ? null : System.getProperty(property);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public static String toString(int value, int radix) { return IntegerText.signed(value, radix); }
    public static String toUnsignedString(int value) { return toUnsignedString(value, 10); }

    public static String toUnsignedString(int value, int radix) {
        return IntegerText.unsigned(value & 0xFFFFFFFFL, radix);
    }

    public static String toHexString(int value) { return IntegerText.bits(value & 0xFFFFFFFFL, 4); }
    public static String toOctalString(int value) { return IntegerText.bits(value & 0xFFFFFFFFL, 3); }
    public static String toBinaryString(int value) { return IntegerText.bits(value & 0xFFFFFFFFL, 1); }

    public static int compare(int x, int y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static int compareUnsigned(int x, int y) { return compare(x ^ MIN_VALUE, y ^ MIN_VALUE); }
    public static int signum(int value) { return compare(value, 0); }
    public static int sum(int x, int y) { return x + y; }
    public static int max(int x, int y) { return x >= y ? x : y; }
    public static int min(int x, int y) { return x <= y ? x : y; }
    public static int remainderUnsigned(int x, int y) { return x - divideUnsigned(x, y) * y; }
    public static int rotateLeft(int bits, int distance) { return bits << distance | bits >>> -distance; }
    public static int rotateRight(int bits, int distance) { return bits >>> distance | bits << -distance; }
    public static int lowestOneBit(int bits) { return bits & -bits; }
    public static int highestOneBit(int bits) { return bits & MIN_VALUE >>> numberOfLeadingZeros(bits); }
    public static int numberOfTrailingZeros(int bits) { return bitCount(lowestOneBit(bits) - 1); }
    public static int hashCode(int value) { return value; }
    public static long toUnsignedLong(int value) { return value & 0xFFFFFFFFL; }
    public static int divideUnsigned(int x, int y) { return (int) (toUnsignedLong(x) / toUnsignedLong(y)); }
    public static int reverseBytes(int bits) { return rotateLeft(swapGroups(bits, 0x00FF00FF, 8), 16); }

    public static int reverse(int bits) {
        return reverseBytes(swapGroups(swapGroups(swapGroups(bits, 0x55555555, 1), 0x33333333, 2), 0x0F0F0F0F, 4));
    }

    private static int swapGroups(int bits, int mask, int width) {
        return (bits & mask) << width | bits >>> width & mask;
    }

    public static int bitCount(int bits) { return Long.bitCount(toUnsignedLong(bits)); }

    public static int numberOfLeadingZeros(int bits) {
        // A double holds every unsigned int exactly, so its exponent is the position of the top bit.
        return bits == 0 ? 32 : 1023 + 31 - (int) (Vm.doubleBits(toUnsignedLong(bits)) >>> 52);
    }
}
