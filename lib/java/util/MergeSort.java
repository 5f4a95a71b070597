package java.util;

import tamp.internal.Vm;

/** The stable sort for objects. It takes linear time on input that is already in order. */
final class MergeSort {
    private static final int SHORTEST_MERGE = 32;

    private MergeSort() {}

    static void sort(Object[] array, int from, int to, Comparator<?> order) {
        if (to - from < 2) return;
        sort(array, from, to, order, to - from < SHORTEST_MERGE ? null : new Object[(to - from) / 2]);
    }

    private static void sort(Object[] array, int from, int to, Comparator<?> order, Object[] spare) {
        if (to - from < SHORTEST_MERGE) {
            for (int i = orderFirstRun(array, from, to, order); i < to; i++) insert(array, from, i, order);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(array, from, middle, order, spare);
        sort(array, middle, to, order, spare);
        if (Orders.compare(order, array[middle], array[middle - 1]) < 0) merge(array, from, middle, to, order, spare);
    }

    /** Returns the end of the leading run, reversed if it was falling; a strict fall has no equals to disorder. */
    private static int orderFirstRun(Object[] array, int from, int to, Comparator<?> order) {
        boolean falling = Orders.compare(order, array[from + 1], array[from]) < 0;
        int end = from + 2;
        while (end < to && (Orders.compare(order, array[end], array[end - 1]) < 0) == falling) end++;
        for (int low = from, high = end - 1; falling && low < high; low++, high--) {
            Object held = array[low];
            array[low] = array[high];
            array[high] = held;
        }
        return end;
    }

    private static void insert(Object[] array, int from, int at, Comparator<?> order) {
        Object element = array[at];
        int low = from;
        for (int high = at; low < high; ) {
            int middle = (low + high) >>> 1;
            if (Orders.compare(order, element, array[middle]) < 0) high = middle;
            else low = middle + 1;
        }
        if (low == at) return;
        for (int i = at; i > low; i--) array[i] = array[i - 1];
        array[low] = element;
    }

    private static void merge(Object[] array, int from, int middle, int to, Comparator<?> order, Object[] spare) {
        int count = middle - from;
        Vm.copyArray(array, from, spare, 0, count);
        int left = 0;
        int right = middle;
        int out = from;
        try {
            while (left < count && right < to) {
                Object next = Orders.compare(order, array[right], spare[left]) < 0 ? array[right++] : spare[left++];
                array[out++] = next;
            }
        } finally {
            // Even if the comparator throws, no element is lost.
            Vm.copyArray(spare, left, array, out, count - left);
        }
    }
}
