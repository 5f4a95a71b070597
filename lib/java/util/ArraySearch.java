package java.util;

/** The loops behind the searches and comparisons of Arrays. */
final class ArraySearch {
    private ArraySearch() {}

    static int find(int[] a, int from, int to, int key) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (a[middle] < key) from = middle + 1;
            else if (a[middle] > key) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int find(long[] a, int from, int to, long key) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (a[middle] < key) from = middle + 1;
            else if (a[middle] > key) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int find(short[] a, int from, int to, short key) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (a[middle] < key) from = middle + 1;
            else if (a[middle] > key) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int find(char[] a, int from, int to, char key) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (a[middle] < key) from = middle + 1;
            else if (a[middle] > key) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int find(byte[] a, int from, int to, byte key) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (a[middle] < key) from = middle + 1;
            else if (a[middle] > key) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int find(float[] a, int from, int to, float key) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (Float.compare(a[middle], key) < 0) from = middle + 1;
            else if (Float.compare(a[middle], key) > 0) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int find(double[] a, int from, int to, double key) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            if (Double.compare(a[middle], key) < 0) from = middle + 1;
            else if (Double.compare(a[middle], key) > 0) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int find(Object[] a, int from, int to, Object key, Comparator<?> order) {
        Arrays.checkRange(a.length, from, to);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int sign = Orders.compare(order, a[middle], key);
            if (sign < 0) from = middle + 1;
            else if (sign > 0) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (a[aFrom + i] != b[bFrom + i]) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (a[aFrom + i] != b[bFrom + i]) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (a[aFrom + i] != b[bFrom + i]) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (a[aFrom + i] != b[bFrom + i]) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (a[aFrom + i] != b[bFrom + i]) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (Float.compare(a[aFrom + i], b[bFrom + i]) != 0) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (Double.compare(a[aFrom + i], b[bFrom + i]) != 0) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (a[aFrom + i] != b[bFrom + i]) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (!Objects.equals(a[aFrom + i], b[bFrom + i])) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        int shared = sharedLength(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < shared; i++) {
            if (a[aFrom + i] != b[bFrom + i] && order.compare(a[aFrom + i], b[bFrom + i]) != 0) return i;
        }
        return aTo - aFrom == bTo - bFrom ? -1 : shared;
    }

    static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Integer.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Long.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Short.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Character.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Byte.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Float.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Double.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Boolean.compare(a[aFrom + at], b[bFrom + at]);
    }

    static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo, order);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return order.compare(a[aFrom + at], b[bFrom + at]);
    }

    static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Integer.compareUnsigned(a[aFrom + at], b[bFrom + at]);
    }

    static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Long.compareUnsigned(a[aFrom + at], b[bFrom + at]);
    }

    static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Short.compareUnsigned(a[aFrom + at], b[bFrom + at]);
    }

    static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (at < 0 || at == aTo - aFrom || at == bTo - bFrom) return (aTo - aFrom) - (bTo - bFrom);
        return Byte.compareUnsigned(a[aFrom + at], b[bFrom + at]);
    }

    private static int sharedLength(int aLength, int aFrom, int aTo, int bLength, int bFrom, int bTo) {
        Arrays.checkRange(aLength, aFrom, aTo);
        Arrays.checkRange(bLength, bFrom, bTo);
        return Math.min(aTo - aFrom, bTo - bFrom);
    }
}
