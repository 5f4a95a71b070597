package java.util;

/** Sorts the other primitive types by way of int or long keys that have the same order. */
final class NarrowSorts {
    private NarrowSorts() {}

    static void sort(byte[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = array[i];
        IntSort.sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) array[i] = (byte) keys[i - from];
    }

    static void sort(short[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = array[i];
        IntSort.sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) array[i] = (short) keys[i - from];
    }

    static void sort(char[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = array[i];
        IntSort.sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) array[i] = (char) keys[i - from];
    }

    static void sort(float[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = flipIfNegative(Float.floatToIntBits(array[i]));
        IntSort.sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) array[i] = Float.intBitsToFloat(flipIfNegative(keys[i - from]));
    }

    static void sort(double[] array, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) keys[i - from] = flipIfNegative(Double.doubleToLongBits(array[i]));
        LongSort.sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) array[i] = Double.longBitsToDouble(flipIfNegative(keys[i - from]));
    }

    // From sign and magnitude to two's complement order and back: -0.0 comes before 0.0, and NaN last.
    private static int flipIfNegative(int bits) { return bits ^ (bits >> 31 >>> 1); }
    private static long flipIfNegative(long bits) { return bits ^ (bits >> 63 >>> 1); }
}
