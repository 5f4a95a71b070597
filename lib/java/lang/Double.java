package java.lang;

import tamp.internal.Boxes;
import tamp.internal.FloatingParser;
import tamp.internal.FloatingText;
import tamp.internal.ValueClass;
import tamp.internal.Vm;

@ValueClass
public final class Double extends Number implements Comparable<Double>, PrimitiveTypes.OfDouble {
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final double NaN = 0.0 / 0.0;
    public static final double MAX_VALUE = 1.7976931348623157e308;
    public static final double MIN_NORMAL = 2.2250738585072014e-308;
    public static final double MIN_VALUE = 4.9e-324;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;
    public static final int SIZE = 64;
    public static final int BYTES = 8;

    private final double value;

    public Double(double value) { this.value = value; }
    public Double(String text) { value = parseDouble(text); }

    public int intValue() { return (int) value; }
    public long longValue() { return (long) value; }
    public float floatValue() { return (float) value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public int compareTo(Double other) { return compare(value, other.value); }
    public boolean equals(Object other) { return other instanceof Double && compareTo((Double) other) == 0; }

    public static String toString(double value) { return String.valueOf(value); }
    public static Double valueOf(String text) { return valueOf(parseDouble(text)); }
    @Boxes
    public static Double valueOf(double value) { return new Double(value); }
    public static double parseDouble(String text) { return FloatingParser.parseDouble(text); }
    public static String toHexString(double value) { return FloatingText.hexOfDouble(value); }
    public static int hashCode(double value) { return Long.hashCode(doubleToLongBits(value)); }

    public boolean isNaN() { return isNaN(value); }
    public boolean isInfinite() { return isInfinite(value); }
    public static boolean isNaN(double value) { return value != value; }
    public static boolean isInfinite(double value) { return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY; }
    public static boolean isFinite(double value) { return value >= -MAX_VALUE && value <= MAX_VALUE; }

    public static long doubleToRawLongBits(double value) { return Vm.doubleBits(value); }

    public static long doubleToLongBits(double value) {
        return isNaN(value) ? 0x7FF8000000000000L : Vm.doubleBits(value);
    }

    public static double longBitsToDouble(long bits) { return Vm.doubleFromBits(bits); }
    public static double sum(double x, double y) { return x + y; }
    public static double max(double x, double y) { return Math.max(x, y); }
    public static double min(double x, double y) { return Math.min(x, y); }

    public static int compare(double x, double y) {
        // The bits order what the operators cannot: the two zeros, and NaN above all else.
        return x < y ? -1 : x > y ? 1 : Long.compare(doubleToLongBits(x), doubleToLongBits(y));
    }
}
