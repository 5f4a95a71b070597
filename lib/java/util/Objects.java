package java.util;

import java.util.function.Supplier;
import tamp.internal.Vm;

public final class Objects {
    private Objects() {}

    public static boolean equals(Object a, Object b) { return a == b || a != null && a.equals(b); }
    public static int hashCode(Object object) { return object == null ? 0 : object.hashCode(); }
    public static String toString(Object object) { return String.valueOf(object); }
    public static String toString(Object object, String ifNull) { return object == null ? ifNull : object.toString(); }
    public static boolean isNull(Object object) { return object == null; }
    public static boolean nonNull(Object object) { return object != null; }
    public static <T> int compare(T a, T b, Comparator<? super T> order) { return a == b ? 0 : order.compare(a, b); }

    public static int hash(Object... values) {
        if (values == null) return 0;
        int hash = 1;
        for (Object value : values) hash = 31 * hash + hashCode(value);
        return hash;
    }

    public static boolean deepEquals(Object a, Object b) {
        if (a == b || a == null || b == null) return a == b;
        boolean arrays = a instanceof Object[] && b instanceof Object[]
                || a.getClass().isArray() && a.getClass() == b.getClass();
        if (!arrays) return a.equals(b);
        int length = Vm.arrayLength(a);
        if (length != Vm.arrayLength(b)) return false;
        for (int i = 0; i < length; i++) {
            if (!deepEquals(java.lang.reflect.Array.get(a, i), java.lang.reflect.Array.get(b, i))) return false;
        }
        return true;
    }

    public static <T> T requireNonNull(T object) {
        if (object == null) throw new NullPointerException();
        return object;
    }

    public static <T> T requireNonNull(T object, String message) {
        if (object == null) throw new NullPointerException(message);
        return object;
    }

    public static <T> T requireNonNull(T object, Supplier<String> message) {
        if (object == null) throw new NullPointerException(message == null ? null : message.get());
        return object;
    }

    public static <T> T requireNonNullElse(T object, T fallback) {
        return object != null ? object : requireNonNull(fallback, "defaultObj");
    }

    public static <T> T requireNonNullElseGet(T object, Supplier<? extends T> supplier) {
        if (object != null) return object;
        T fallback = requireNonNull(supplier, "supplier").get();
        return requireNonNull(fallback, "supplier.get()");
    }

    public static int checkIndex(int index, int length) {
        if (index < 0 || index >= length) throw badIndex(index, length);
        return index;
    }

    public static int checkFromToIndex(int from, int to, int length) {
        if (from < 0 || from > to || to > length) throw outside("Range [" + from + ", " + to + ")", length);
        return from;
    }

    public static int checkFromIndexSize(int from, int size, int length) {
        if ((from | size | length) >= 0 && size <= length - from) return from;
        throw outside("Range [" + from + ", " + from + " + " + size + ")", length);
    }

    public static long checkIndex(long index, long length) {
        if (index < 0 || index >= length) throw outside("Index " + index, length);
        return index;
    }

    public static long checkFromToIndex(long from, long to, long length) {
        if (from < 0 || from > to || to > length) throw outside("Range [" + from + ", " + to + ")", length);
        return from;
    }

    public static long checkFromIndexSize(long from, long size, long length) {
        if ((from | size | length) >= 0 && size <= length - from) return from;
        throw outside("Range [" + from + ", " + from + " + " + size + ")", length);
    }

    /** Apart from the check, which stays small enough to inline. */
    private static RuntimeException badIndex(int index, int length) { return outside("Index " + index, length); }

    private static IndexOutOfBoundsException outside(String what, long length) {
        return new IndexOutOfBoundsException(what + " out of bounds for length " + length);
    }
}
