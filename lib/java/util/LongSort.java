package java.util;

/** Quicksort of longs, which turns to heapsort when its pivots keep failing. */
final class LongSort {
    private static final int SHORTEST_PARTITION = 24;

    private LongSort() {}

    static void sort(long[] a, int from, int to) {
        int run = from + 1;
        while (run < to && a[run - 1] <= a[run]) run++;
        if (run < to) quicksort(a, from, to, 2 * (32 - Integer.numberOfLeadingZeros(to - from)));
    }

    private static void quicksort(long[] a, int from, int to, int depthLeft) {
        while (to - from >= SHORTEST_PARTITION) {
            if (depthLeft-- == 0) {
                heapsort(a, from, to);
                return;
            }
            int split = partition(a, from, to);
            quicksort(a, from, split, depthLeft);
            from = split;
        }
        for (int i = from + 1; i < to; i++) {
            long value = a[i];
            int at = i;
            for (; at > from && a[at - 1] > value; at--) a[at] = a[at - 1];
            a[at] = value;
        }
    }

    /** Both scans stop at values equal to the pivot, so that duplicates split evenly. */
    private static int partition(long[] a, int from, int to) {
        int quarter = (to - from) >> 2;
        long pivot = median(a[from + quarter], a[from + 2 * quarter], a[from + 3 * quarter]);
        for (int low = from, high = to - 1; ; low++, high--) {
            while (a[low] < pivot) low++;
            while (a[high] > pivot) high--;
            if (low >= high) return low;
            long held = a[low];
            a[low] = a[high];
            a[high] = held;
        }
    }

    private static long median(long x, long y, long z) {
        if (x < y) return y < z ? y : x < z ? z : x;
        return x < z ? x : y < z ? z : y;
    }

    private static void heapsort(long[] a, int base, int to) {
        int count = to - base;
        for (int i = count / 2 - 1; i >= 0; i--) sink(a, base, count, i, a[base + i]);
        while (--count > 0) {
            long displaced = a[base + count];
            a[base + count] = a[base];
            sink(a, base, count, 0, displaced);
        }
    }

    private static void sink(long[] a, int base, int count, int at, long value) {
        while (at < count / 2) {
            int child = 2 * at + 1;
            if (child + 1 < count && a[base + child + 1] > a[base + child]) child++;
            if (a[base + child] <= value) break;
            a[base + at] = a[base + child];
            at = child;
        }
        a[base + at] = value;
    }
}
