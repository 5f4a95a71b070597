package java.lang.reflect;

import java.util.Objects;
import tamp.internal.Vm;

public final class Array {
    private Array() {}

    public static Object newInstance(Class<?> elementType, int length) {
        if (Objects.requireNonNull(elementType) == void.class) throw new IllegalArgumentException();
        return Vm.newArray(elementType, length);
    }

    public static Object newInstance(Class<?> elementType, int... lengths) {
        if (lengths.length == 0 || lengths.length > 255) {
            throw new IllegalArgumentException("Wrong number of dimensions");
        }
        for (int length : lengths) {
            if (length < 0) throw new NegativeArraySizeException(String.valueOf(length));
        }
        for (int i = 1; i < lengths.length; i++) elementType = elementType.arrayType();
        return newNested(elementType, lengths, 0);
    }

    private static Object newNested(Class<?> elementType, int[] lengths, int depth) {
        Object array = newInstance(elementType, lengths[depth]);
        for (int i = 0; depth + 1 < lengths.length && i < lengths[depth]; i++) {
            ((Object[]) array)[i] = newNested(elementType.getComponentType(), lengths, depth + 1);
        }
        return array;
    }

    public static int getLength(Object array) {
        if (!array.getClass().isArray()) throw new IllegalArgumentException("Argument is not an array");
        return Vm.arrayLength(array);
    }

    public static Object get(Object array, int index) {
        if (array instanceof Object[] objects) return objects[index];
        if (array instanceof boolean[] elements) return Boolean.valueOf(elements[index]);
        if (array instanceof char[] elements) return Character.valueOf(elements[index]);
        if (array instanceof byte[] elements) return Byte.valueOf(elements[index]);
        if (array instanceof short[] elements) return Short.valueOf(elements[index]);
        if (array instanceof int[] elements) return Integer.valueOf(elements[index]);
        if (array instanceof long[] elements) return Long.valueOf(elements[index]);
        if (array instanceof float[] elements) return Float.valueOf(elements[index]);
        return Double.valueOf(getDouble(array, index));
    }

    public static void set(Object array, int index, Object value) {
        if (array instanceof Object[] objects) setReference(objects, index, value);
        else if (value instanceof Boolean box) setBoolean(array, index, box.booleanValue());
        else if (value instanceof Character box) setChar(array, index, box.charValue());
        else if (value instanceof Byte box) setByte(array, index, box.byteValue());
        else if (value instanceof Short box) setShort(array, index, box.shortValue());
        else if (value instanceof Integer box) setInt(array, index, box.intValue());
        else if (value instanceof Long box) setLong(array, index, box.longValue());
        else if (value instanceof Float box) setFloat(array, index, box.floatValue());
        else if (value instanceof Double box) setDouble(array, index, box.doubleValue());
        else throw mismatch(array);
    }

    private static void setReference(Object[] array, int index, Object value) {
        if (value != null && !array.getClass().getComponentType().isInstance(value)) {
            throw new IllegalArgumentException("array element type mismatch");
        }
        array[index] = value;
    }

    // Each typed accessor falls back on its neighbour in the order of widening conversions.

    public static boolean getBoolean(Object array, int index) {
        if (array instanceof boolean[] elements) return elements[index];
        throw mismatch(array);
    }

    public static void setBoolean(Object array, int index, boolean value) {
        if (array instanceof boolean[] elements) elements[index] = value;
        else throw mismatch(array);
    }

    public static char getChar(Object array, int index) {
        if (array instanceof char[] elements) return elements[index];
        throw mismatch(array);
    }

    public static void setChar(Object array, int index, char value) {
        if (array instanceof char[] elements) elements[index] = value;
        else setInt(array, index, value);
    }

    public static byte getByte(Object array, int index) {
        if (array instanceof byte[] elements) return elements[index];
        throw mismatch(array);
    }

    public static void setByte(Object array, int index, byte value) {
        if (array instanceof byte[] elements) elements[index] = value;
        else setShort(array, index, value);
    }

    public static short getShort(Object array, int index) {
        if (array instanceof short[] elements) return elements[index];
        return getByte(array, index);
    }

    public static void setShort(Object array, int index, short value) {
        if (array instanceof short[] elements) elements[index] = value;
        else setInt(array, index, value);
    }

    public static int getInt(Object array, int index) {
        if (array instanceof int[] elements) return elements[index];
        if (array instanceof char[] elements) return elements[index];
        return getShort(array, index);
    }

    public static void setInt(Object array, int index, int value) {
        if (array instanceof int[] elements) elements[index] = value;
        else setLong(array, index, value);
    }

    public static long getLong(Object array, int index) {
        if (array instanceof long[] elements) return elements[index];
        return getInt(array, index);
    }

    public static void setLong(Object array, int index, long value) {
        if (array instanceof long[] elements) elements[index] = value;
        else setFloat(array, index, value);
    }

    public static float getFloat(Object array, int index) {
        if (array instanceof float[] elements) return elements[index];
        return getLong(array, index);
    }

    public static void setFloat(Object array, int index, float value) {
        if (array instanceof float[] elements) elements[index] = value;
        else setDouble(array, index, value);
    }

    public static double getDouble(Object array, int index) {
        if (array instanceof double[] elements) return elements[index];
        return getFloat(array, index);
    }

    public static void setDouble(Object array, int index, double value) {
        if (array instanceof double[] elements) elements[index] = value;
        else throw mismatch(array);
    }

    private static IllegalArgumentException mismatch(Object array) {
        boolean isArray = array.getClass().isArray();
        return new IllegalArgumentException(isArray ? "argument type mismatch" : "Argument is not an array");
    }
}
