package java.util;

/** Quicksort of ints, which turns to heapsort when its pivots keep failing. */
final class IntSort {
    private static final int SHORTEST_PARTITION = 24;

    private IntSort() {}

    static void sort(int[] a, int from, int to) {
        int run = from + 1;
        while (run < to && a[run - 1] <= a[run]) run++;
        if (run < to) quicksort(a, from, to, 2 * (32 - Integer.numberOfLeadingZeros(to - from)));
    }

    private static void quicksort(int[] a, int from, int to, int depthLeft) {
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
            int value = a[i];
            int at = i;
            for (; at > from && a[at - 1] > value; at--) a[at] = a[at - 1];
            a[at] = value;
        }
    }

    /** Both scans stop at values equal to the pivot, so that duplicates split evenly. */
    private static int partition(int[] a, int from, int to) {
        int quarter = (to - from) >> 2;
        int pivot = median(a[from + quarter], a[from + 2 * quarter], a[from + 3 * quarter]);
        for (int low = from, high = to - 1; ; low++, high--) {
            while (a[low] < pivot) low++;
            while (a[high] > pivot) high--;
            if (low >= high) return low;
            int held = a[low];
            a[low] = a[high];
            a[high] = held;
        }
    }

    private static int median(int x, int y, int z) {
        if (x < y) return y < z ? y : x < z ? z : x;
        return x < z ? x : y < z ? z : y;
    }

    private static void heapsort(int[] a, int base, int to) {
        int count = to - base;
        for (int i = count / 2 - 1; i >= 0; i--) sink(a, base, count, i, a[base + i]);
        while (--count > 0) {
            int displaced = a[base + count];
            a[base + count] = a[base];
            sink(a, base, count, 0, displaced);
        }
    }

    private static void sink(int[] a, int base, int count, int at, int value) {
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
