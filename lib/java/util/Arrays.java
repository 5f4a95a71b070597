package java.util;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import tamp.internal.Vm;

public class Arrays {
    private Arrays() {}

    @SafeVarargs
    public static <T> List<T> asList(T... elements) { return new ArrayAsList<T>(elements); }

    // Sorting. The parallel forms run on the calling thread.

    public static void sort(int[] a) { sort(a, 0, a.length); }
    public static void sort(long[] a) { sort(a, 0, a.length); }
    public static void sort(short[] a) { sort(a, 0, a.length); }
    public static void sort(char[] a) { sort(a, 0, a.length); }
    public static void sort(byte[] a) { sort(a, 0, a.length); }
    public static void sort(float[] a) { sort(a, 0, a.length); }
    public static void sort(double[] a) { sort(a, 0, a.length); }
    public static void sort(Object[] a) { sort(a, 0, a.length); }
    public static <T> void sort(T[] a, Comparator<? super T> order) { sort(a, 0, a.length, order); }
    public static void sort(Object[] a, int from, int to) { sort(a, from, to, null); }
    public static void sort(int[] a, int from, int to) { IntSort.sort(a, checkRange(a.length, from, to), to); }
    public static void sort(long[] a, int from, int to) { LongSort.sort(a, checkRange(a.length, from, to), to); }
    public static void sort(short[] a, int from, int to) { NarrowSorts.sort(a, checkRange(a.length, from, to), to); }
    public static void sort(char[] a, int from, int to) { NarrowSorts.sort(a, checkRange(a.length, from, to), to); }
    public static void sort(byte[] a, int from, int to) { NarrowSorts.sort(a, checkRange(a.length, from, to), to); }
    public static void sort(float[] a, int from, int to) { NarrowSorts.sort(a, checkRange(a.length, from, to), to); }
    public static void sort(double[] a, int from, int to) { NarrowSorts.sort(a, checkRange(a.length, from, to), to); }

    public static <T> void sort(T[] a, int from, int to, Comparator<? super T> order) {
        MergeSort.sort(a, checkRange(a.length, from, to), to, order);
    }

    public static void parallelSort(int[] a) { sort(a); }
    public static void parallelSort(int[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSort(long[] a) { sort(a); }
    public static void parallelSort(long[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSort(short[] a) { sort(a); }
    public static void parallelSort(short[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSort(char[] a) { sort(a); }
    public static void parallelSort(char[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSort(byte[] a) { sort(a); }
    public static void parallelSort(byte[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSort(float[] a) { sort(a); }
    public static void parallelSort(float[] a, int from, int to) { sort(a, from, to); }
    public static void parallelSort(double[] a) { sort(a); }
    public static void parallelSort(double[] a, int from, int to) { sort(a, from, to); }
    public static <T extends Comparable<? super T>> void parallelSort(T[] a) { sort(a); }
    public static <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) { sort(a, from, to); }
    public static <T> void parallelSort(T[] a, Comparator<? super T> order) { sort(a, order); }

    public static <T> void parallelSort(T[] a, int from, int to, Comparator<? super T> order) {
        sort(a, from, to, order);
    }

    // Searching

    public static int binarySearch(int[] a, int key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(long[] a, long key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(short[] a, short key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(char[] a, char key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(byte[] a, byte key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(float[] a, float key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(double[] a, double key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(Object[] a, Object key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(int[] a, int from, int to, int key) { return ArraySearch.find(a, from, to, key); }
    public static int binarySearch(long[] a, int from, int to, long key) { return ArraySearch.find(a, from, to, key); }

    public static int binarySearch(short[] a, int from, int to, short key) {
        return ArraySearch.find(a, from, to, key);
    }

    public static int binarySearch(char[] a, int from, int to, char key) { return ArraySearch.find(a, from, to, key); }
    public static int binarySearch(byte[] a, int from, int to, byte key) { return ArraySearch.find(a, from, to, key); }

    public static int binarySearch(float[] a, int from, int to, float key) {
        return ArraySearch.find(a, from, to, key);
    }

    public static int binarySearch(double[] a, int from, int to, double key) {
        return ArraySearch.find(a, from, to, key);
    }

    public static int binarySearch(Object[] a, int from, int to, Object key) {
        return ArraySearch.find(a, from, to, key, null);
    }

    public static <T> int binarySearch(T[] a, T key, Comparator<? super T> order) {
        return ArraySearch.find(a, 0, a.length, key, order);
    }

    public static <T> int binarySearch(T[] a, int from, int to, T key, Comparator<? super T> order) {
        return ArraySearch.find(a, from, to, key, order);
    }

    // Filling

    public static void fill(int[] a, int value) { fill(a, 0, a.length, value); }
    public static void fill(long[] a, long value) { fill(a, 0, a.length, value); }
    public static void fill(short[] a, short value) { fill(a, 0, a.length, value); }
    public static void fill(char[] a, char value) { fill(a, 0, a.length, value); }
    public static void fill(byte[] a, byte value) { fill(a, 0, a.length, value); }
    public static void fill(float[] a, float value) { fill(a, 0, a.length, value); }
    public static void fill(double[] a, double value) { fill(a, 0, a.length, value); }
    public static void fill(boolean[] a, boolean value) { fill(a, 0, a.length, value); }
    public static void fill(Object[] a, Object value) { fill(a, 0, a.length, value); }

    public static void fill(int[] a, int from, int to, int value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(long[] a, int from, int to, long value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(short[] a, int from, int to, short value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(char[] a, int from, int to, char value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(byte[] a, int from, int to, byte value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(float[] a, int from, int to, float value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(double[] a, int from, int to, double value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(boolean[] a, int from, int to, boolean value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void fill(Object[] a, int from, int to, Object value) {
        for (int i = checkRange(a.length, from, to); i < to; i++) a[i] = value;
    }

    public static void setAll(int[] a, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsInt(i);
    }

    public static void setAll(long[] a, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsLong(i);
    }

    public static void setAll(double[] a, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsDouble(i);
    }

    public static <T> void setAll(T[] a, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.apply(i);
    }

    public static void parallelPrefix(int[] a, int from, int to, IntBinaryOperator f) {
        Objects.requireNonNull(f);
        for (int i = checkRange(a.length, from, to) + 1; i < to; i++) a[i] = f.applyAsInt(a[i - 1], a[i]);
    }

    public static void parallelPrefix(long[] a, int from, int to, LongBinaryOperator f) {
        Objects.requireNonNull(f);
        for (int i = checkRange(a.length, from, to) + 1; i < to; i++) a[i] = f.applyAsLong(a[i - 1], a[i]);
    }

    public static void parallelPrefix(double[] a, int from, int to, DoubleBinaryOperator f) {
        Objects.requireNonNull(f);
        for (int i = checkRange(a.length, from, to) + 1; i < to; i++) a[i] = f.applyAsDouble(a[i - 1], a[i]);
    }

    public static <T> void parallelPrefix(T[] a, int from, int to, BinaryOperator<T> f) {
        Objects.requireNonNull(f);
        for (int i = checkRange(a.length, from, to) + 1; i < to; i++) a[i] = f.apply(a[i - 1], a[i]);
    }

    public static void parallelSetAll(int[] a, IntUnaryOperator generator) { setAll(a, generator); }
    public static void parallelPrefix(int[] a, IntBinaryOperator f) { parallelPrefix(a, 0, a.length, f); }
    public static void parallelSetAll(long[] a, IntToLongFunction generator) { setAll(a, generator); }
    public static void parallelPrefix(long[] a, LongBinaryOperator f) { parallelPrefix(a, 0, a.length, f); }
    public static void parallelSetAll(double[] a, IntToDoubleFunction generator) { setAll(a, generator); }
    public static void parallelPrefix(double[] a, DoubleBinaryOperator f) { parallelPrefix(a, 0, a.length, f); }
    public static <T> void parallelSetAll(T[] a, IntFunction<? extends T> generator) { setAll(a, generator); }
    public static <T> void parallelPrefix(T[] a, BinaryOperator<T> f) { parallelPrefix(a, 0, a.length, f); }

    // Copying

    public static int[] copyOf(int[] a, int length) { return copy(a, a.length, 0, new int[length], length); }
    public static long[] copyOf(long[] a, int length) { return copy(a, a.length, 0, new long[length], length); }
    public static short[] copyOf(short[] a, int length) { return copy(a, a.length, 0, new short[length], length); }
    public static char[] copyOf(char[] a, int length) { return copy(a, a.length, 0, new char[length], length); }
    public static byte[] copyOf(byte[] a, int length) { return copy(a, a.length, 0, new byte[length], length); }
    public static float[] copyOf(float[] a, int length) { return copy(a, a.length, 0, new float[length], length); }
    public static double[] copyOf(double[] a, int length) { return copy(a, a.length, 0, new double[length], length); }

    public static boolean[] copyOf(boolean[] a, int length) {
        return copy(a, a.length, 0, new boolean[length], length);
    }

    public static <T> T[] copyOf(T[] a, int length) {
        return copy(a, a.length, 0, ObjectArrays.newLike(a, length), length);
    }

    public static <T, U> T[] copyOf(U[] a, int length, Class<? extends T[]> type) {
        return copy(a, a.length, 0, (T[]) Vm.newArray(type.getComponentType(), length), length);
    }

    public static int[] copyOfRange(int[] a, int from, int to) {
        return copy(a, a.length, from, new int[span(from, to)], to - from);
    }

    public static long[] copyOfRange(long[] a, int from, int to) {
        return copy(a, a.length, from, new long[span(from, to)], to - from);
    }

    public static short[] copyOfRange(short[] a, int from, int to) {
        return copy(a, a.length, from, new short[span(from, to)], to - from);
    }

    public static char[] copyOfRange(char[] a, int from, int to) {
        return copy(a, a.length, from, new char[span(from, to)], to - from);
    }

    public static byte[] copyOfRange(byte[] a, int from, int to) {
        return copy(a, a.length, from, new byte[span(from, to)], to - from);
    }

    public static float[] copyOfRange(float[] a, int from, int to) {
        return copy(a, a.length, from, new float[span(from, to)], to - from);
    }

    public static double[] copyOfRange(double[] a, int from, int to) {
        return copy(a, a.length, from, new double[span(from, to)], to - from);
    }

    public static boolean[] copyOfRange(boolean[] a, int from, int to) {
        return copy(a, a.length, from, new boolean[span(from, to)], to - from);
    }

    public static <T> T[] copyOfRange(T[] a, int from, int to) {
        return copy(a, a.length, from, ObjectArrays.newLike(a, span(from, to)), to - from);
    }

    public static <T, U> T[] copyOfRange(U[] a, int from, int to, Class<? extends T[]> type) {
        return copy(a, a.length, from, (T[]) Vm.newArray(type.getComponentType(), span(from, to)), to - from);
    }

    // Comparing

    public static boolean equals(int[] a, int[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(long[] a, long[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(short[] a, short[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(char[] a, char[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(float[] a, float[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(double[] a, double[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(Object[] a, Object[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(int[] a, int[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(long[] a, long[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(short[] a, short[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(char[] a, char[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(byte[] a, byte[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(float[] a, float[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(double[] a, double[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(boolean[] a, boolean[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }
    public static int mismatch(Object[] a, Object[] b) { return mismatch(a, 0, a.length, b, 0, b.length); }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(char[] a, char[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(float[] a, float[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(double[] a, double[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return ArraySearch.compareUnsigned(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return ArraySearch.compareUnsigned(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return ArraySearch.compareUnsigned(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return ArraySearch.compareUnsigned(a, aFrom, aTo, b, bFrom, bTo);
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b, order) < 0;
    }

    public static <T> boolean equals(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo,
            Comparator<? super T> order) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return ArraySearch.mismatch(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return ArraySearch.mismatch(a, aFrom, aTo, b, bFrom, bTo, order);
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return ArraySearch.compare(a, aFrom, aTo, b, bFrom, bTo, order);
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return compare(a, b, Orders.<T>placingNulls(-1, Orders.<T>natural()));
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, Orders.<T>placingNulls(-1, Orders.<T>natural()));
    }

    public static boolean deepEquals(Object[] a, Object[] b) { return Objects.deepEquals(a, b); }

    // Hashes and text

    public static int hashCode(int[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(long[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(short[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(char[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(byte[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(float[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(double[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(boolean[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int hashCode(Object[] a) { return a == null ? 0 : ArraySummary.hash(a); }
    public static int deepHashCode(Object[] a) { return DeepArrays.hash(a); }

    public static String toString(int[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(long[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(short[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(char[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(byte[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(float[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(double[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(boolean[] a) { return a == null ? "null" : ArraySummary.text(a); }
    public static String toString(Object[] a) { return a == null ? "null" : ArraySummary.text(a); }

    public static String deepToString(Object[] a) {
        return DeepArrays.append(new StringBuilder(), a, new ArrayList<Object>()).toString();
    }

    // Streams

    public static IntStream stream(int[] a) { return stream(a, 0, a.length); }
    public static Spliterator.OfInt spliterator(int[] a) { return spliterator(a, 0, a.length); }
    public static LongStream stream(long[] a) { return stream(a, 0, a.length); }
    public static Spliterator.OfLong spliterator(long[] a) { return spliterator(a, 0, a.length); }
    public static DoubleStream stream(double[] a) { return stream(a, 0, a.length); }
    public static Spliterator.OfDouble spliterator(double[] a) { return spliterator(a, 0, a.length); }
    public static <T> Stream<T> stream(T[] a) { return stream(a, 0, a.length); }
    public static <T> Spliterator<T> spliterator(T[] a) { return spliterator(a, 0, a.length); }

    public static IntStream stream(int[] a, int from, int to) {
        return StreamSupport.intStream(spliterator(a, from, to), false);
    }

    public static Spliterator.OfInt spliterator(int[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static LongStream stream(long[] a, int from, int to) {
        return StreamSupport.longStream(spliterator(a, from, to), false);
    }

    public static Spliterator.OfLong spliterator(long[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static DoubleStream stream(double[] a, int from, int to) {
        return StreamSupport.doubleStream(spliterator(a, from, to), false);
    }

    public static Spliterator.OfDouble spliterator(double[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static <T> Stream<T> stream(T[] a, int from, int to) {
        return StreamSupport.stream(spliterator(a, from, to), false);
    }

    public static <T> Spliterator<T> spliterator(T[] a, int from, int to) {
        return Spliterators.spliterator(a, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    /** Returns the start of the range. */
    static int checkRange(int length, int from, int to) {
        if (from > to || from < 0 || to > length) throw badRange(from, to);
        return from;
    }

    private static RuntimeException badRange(int from, int to) {
        if (from > to) return new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        return new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
    }

    private static int span(int from, int to) {
        if (to - from < 0) throw new IllegalArgumentException(from + " > " + to);
        return to - from;
    }

    private static <A> A copy(Object source, int sourceLength, int from, A target, int targetLength) {
        int available = sourceLength - from;
        Vm.copyArray(source, from, target, 0, available < targetLength ? available : targetLength);
        return target;
    }

    private static int compareNulls(Object a, Object b) { return a == b ? 0 : a == null ? -1 : 1; }
}
