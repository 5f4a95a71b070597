package java.lang;

import tamp.internal.Boxes;
import tamp.internal.Frozen;
import tamp.internal.IntegerText;
import tamp.internal.ValueClass;

@ValueClass
public final class Long extends Number implements Comparable<Long>, PrimitiveTypes.OfLong {
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7FFFFFFFFFFFFFFFL;
    public static final int SIZE = 64;
    public static final int BYTES = 8;

    private static final class Cache {
        @Frozen static final Long[] SMALL = fill();

        private static Long[] fill() {
            Long[] boxes = new Long[256];
            for (int i = 0; i < boxes.length; i++) boxes[i] = new Long(i - 128);
            return boxes;
        }
    }

    private final long value;

    public Long(long value) { this.value = value; }
    public Long(String text) { value = parseLong(text); }

    public int intValue() { return (int) value; }
    public long longValue() { return value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public int compareTo(Long other) { return compare(value, other.value); }
    public boolean equals(Object other) { return other instanceof Long && value == ((Long) other).value; }

    public static String toString(long value) { return String.valueOf(value); }
    public static Long valueOf(String text) { return valueOf(parseLong(text)); }
    public static Long valueOf(String text, int radix) { return valueOf(parseLong(text, radix)); }
    public static long parseLong(String text) { return parseLong(text, 10); }

    @Boxes
    public static Long valueOf(long value) {
        return value >= -128 && value <= 127 ? Cache.SMALL[(int) value + 128] : new Long(value);
    }

    public static long parseLong(String text, int radix) {
        return IntegerText.parse(text, radix, MIN_VALUE, MAX_VALUE);
    }

    public static long parseLong(CharSequence text, int begin, int end, int radix) {
        return parseLong(text.subSequence(begin, end).toString(), radix);
    }

    public static long parseUnsignedLong(String text) { return parseUnsignedLong(text, 10); }

    public static long parseUnsignedLong(String text, int radix) {
        return IntegerText.parseUnsigned(text, radix, SIZE);
    }

    public static Long decode(String text) { return valueOf(IntegerText.decode(text, MIN_VALUE, MAX_VALUE)); }
    public static Long getLong(String property) { return getLong(property, null); }
    public static Long getLong(String property, long fallback) { return getLong(property, valueOf(fallback)); }

    public static Long getLong(String property, Long fallback) {
        String text = property == null || property.isEmpty() ? null : System.getProperty(property);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public static String toString(long value, int radix) { return IntegerText.signed(value, radix); }
    public static String toUnsignedString(long value) { return toUnsignedString(value, 10); }
    public static String toUnsignedString(long value, int radix) { return IntegerText.unsigned(value, radix); }
    public static String toHexString(long value) { return IntegerText.bits(value, 4); }
    public static String toOctalString(long value) { return IntegerText.bits(value, 3); }
    public static String toBinaryString(long value) { return IntegerText.bits(value, 1); }

    public static int compare(long x, long y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static int compareUnsigned(long x, long y) { return compare(x ^ MIN_VALUE, y ^ MIN_VALUE); }
    public static int signum(long value) { return compare(value, 0); }
    public static long sum(long x, long y) { return x + y; }
    public static long max(long x, long y) { return x >= y ? x : y; }
    public static long min(long x, long y) { return x <= y ? x : y; }
    public static long remainderUnsigned(long x, long y) { return x - divideUnsigned(x, y) * y; }
    public static long rotateLeft(long bits, int distance) { return bits << distance | bits >>> -distance; }
    public static long rotateRight(long bits, int distance) { return bits >>> distance | bits << -distance; }
    public static long lowestOneBit(long bits) { return bits & -bits; }
    public static long highestOneBit(long bits) { return bits & MIN_VALUE >>> numberOfLeadingZeros(bits); }
    public static int numberOfTrailingZeros(long bits) { return bitCount(lowestOneBit(bits) - 1); }
    public static int hashCode(long value) { return (int) (value ^ value >>> 32); }

    public static long divideUnsigned(long x, long y) {
        if (y < 0) return compareUnsigned(x, y) < 0 ? 0 : 1;
        // Halving makes the dividend signed, and leaves the quotient at most one too small.
        long quotient = (x >>> 1) / y * 2;
        return compareUnsigned(x - quotient * y, y) < 0 ? quotient : quotient + 1;
    }

    public static long reverse(long bits) {
        return join(Integer.reverse((int) bits), Integer.reverse((int) (bits >>> 32)));
    }

    public static long reverseBytes(long bits) {
        return join(Integer.reverseBytes((int) bits), Integer.reverseBytes((int) (bits >>> 32)));
    }

    private static long join(int high, int low) { return (long) high << 32 | low & 0xFFFFFFFFL; }

    public static int bitCount(long bits) {
        long pairs = bits - (bits >>> 1 & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
        long bytes = (nibbles + (nibbles >>> 4)) & 0x0F0F0F0F0F0F0F0FL;
        return (int) (bytes * 0x0101010101010101L >>> 56);
    }

    public static int numberOfLeadingZeros(long bits) {
        int high = (int) (bits >>> 32);
        return high != 0 ? Integer.numberOfLeadingZeros(high) : 32 + Integer.numberOfLeadingZeros((int) bits);
    }
}
