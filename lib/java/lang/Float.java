package java.lang;

import tamp.internal.Boxes;
import tamp.internal.FloatingParser;
import tamp.internal.FloatingText;
import tamp.internal.ValueClass;
import tamp.internal.Vm;

@ValueClass
public final class Float extends Number implements Comparable<Float>, PrimitiveTypes.OfFloat {
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final float NaN = 0.0f / 0.0f;
    public static final float MAX_VALUE = 3.4028235e38f;
    public static final float MIN_NORMAL = 1.17549435e-38f;
    public static final float MIN_VALUE = 1.4e-45f;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    private final float value;

    public Float(float value) { this.value = value; }
    public Float(double value) { this.value = (float) value; }
    public Float(String text) { value = parseFloat(text); }

    public int intValue() { return (int) value; }
    public long longValue() { return (long) value; }
    public float floatValue() { return value; }
    public double doubleValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public int compareTo(Float other) { return compare(value, other.value); }
    public boolean equals(Object other) { return other instanceof Float && compareTo((Float) other) == 0; }

    public static String toString(float value) { return String.valueOf(value); }
    public static Float valueOf(String text) { return valueOf(parseFloat(text)); }
    @Boxes
    public static Float valueOf(float value) { return new Float(value); }
    public static float parseFloat(String text) { return FloatingParser.parseFloat(text); }
    public static String toHexString(float value) { return FloatingText.hexOfFloat(value); }
    public static int hashCode(float value) { return floatToIntBits(value); }

    public boolean isNaN() { return isNaN(value); }
    public boolean isInfinite() { return isInfinite(value); }
    public static boolean isNaN(float value) { return value != value; }
    public static boolean isInfinite(float value) { return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY; }
    public static boolean isFinite(float value) { return value >= -MAX_VALUE && value <= MAX_VALUE; }

    public static int floatToRawIntBits(float value) { return Vm.floatBits(value); }
    public static int floatToIntBits(float value) { return isNaN(value) ? 0x7FC00000 : Vm.floatBits(value); }
    public static float intBitsToFloat(int bits) { return Vm.floatFromBits(bits); }
    public static float sum(float x, float y) { return x + y; }
    public static float max(float x, float y) { return Math.max(x, y); }
    public static float min(float x, float y) { return Math.min(x, y); }

    public static int compare(float x, float y) {
        // The bits order what the operators cannot: the two zeros, and NaN above all else.
        return x < y ? -1 : x > y ? 1 : Integer.compare(floatToIntBits(x), floatToIntBits(y));
    }
}
