package java.lang;

import java.io.Serializable;
import tamp.internal.Boxes;
import tamp.internal.ValueClass;

@ValueClass
public final class Boolean implements Serializable, Comparable<Boolean>, PrimitiveTypes.OfBoolean {
    public static final Boolean TRUE = new Boolean(true);
    public static final Boolean FALSE = new Boolean(false);

    private final boolean value;

    public Boolean(boolean value) { this.value = value; }
    public Boolean(String text) { value = parseBoolean(text); }

    public boolean booleanValue() { return value; }
    public String toString() { return toString(value); }
    public int hashCode() { return hashCode(value); }
    public int compareTo(Boolean other) { return compare(value, other.value); }
    public boolean equals(Object other) { return other instanceof Boolean && value == ((Boolean) other).value; }

    @Boxes
    public static Boolean valueOf(boolean value) { return value ? TRUE : FALSE; }
    public static Boolean valueOf(String text) { return valueOf(parseBoolean(text)); }
    public static boolean parseBoolean(String text) { return "true".equalsIgnoreCase(text); }
    public static String toString(boolean value) { return String.valueOf(value); }
    public static int hashCode(boolean value) { return value ? 1231 : 1237; }
    public static int compare(boolean x, boolean y) { return x == y ? 0 : x ? 1 : -1; }
    public static boolean logicalAnd(boolean x, boolean y) { return x && y; }
    public static boolean logicalOr(boolean x, boolean y) { return x || y; }
    public static boolean logicalXor(boolean x, boolean y) { return x != y; }

    public static boolean getBoolean(String property) {
        return property != null && !property.isEmpty() && parseBoolean(System.getProperty(property));
    }
}
