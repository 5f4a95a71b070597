package java.util;

/** The rearrangements and searches of Collections. Rearranging goes by way of an array, to suit linked lists too. */
final class ListAlgorithms {
    private ListAlgorithms() {}

    static void reverse(List<?> list) {
        Object[] elements = list.toArray();
        for (int low = 0, high = elements.length - 1; low < high; low++, high--) swap(elements, low, high);
        if (elements.length > 1) overwrite(list, elements, 0);
    }

    static void shuffle(List<?> list, Random random) {
        Object[] elements = list.toArray();
        for (int count = elements.length; count > 1; count--) swap(elements, count - 1, random.nextInt(count));
        if (elements.length > 1) overwrite(list, elements, 0);
    }

    static void rotate(List<?> list, int distance) {
        int size = list.size();
        if (size > 0 && distance % size != 0) overwrite(list, list.toArray(), size - Math.floorMod(distance, size));
    }

    static <T> boolean replace(List<T> list, T old, T replacement) {
        boolean changed = false;
        for (ListIterator<T> cursor = list.listIterator(); cursor.hasNext(); ) {
            if (!Objects.equals(old, cursor.next())) continue;
            cursor.set(replacement);
            changed = true;
        }
        return changed;
    }

    /** Stores the elements over the head of the list, starting with the one at `first` and wrapping around. */
    static void overwrite(List<?> list, Object[] elements, int first) {
        List<Object> target = (List<Object>) list;
        if (target instanceof RandomAccess) {
            for (int i = 0; i < elements.length; i++) target.set(i, elements[(first + i) % elements.length]);
            return;
        }
        ListIterator<Object> cursor = target.listIterator();
        for (int i = 0; i < elements.length; i++) {
            cursor.next();
            cursor.set(elements[(first + i) % elements.length]);
        }
    }

    static int binarySearch(List<?> list, Object key, Comparator<?> order) {
        int from = 0;
        for (int to = list.size(); from < to; ) {
            int middle = (from + to - 1) >>> 1;
            int sign = Orders.compare(order, list.get(middle), key);
            if (sign < 0) from = middle + 1;
            else if (sign > 0) to = middle;
            else return middle;
        }
        return ~from;
    }

    static int findRun(List<?> list, List<?> run, boolean last) {
        Object[] elements = list.toArray();
        Object[] sought = run.toArray();
        int latest = elements.length - sought.length;
        for (int at = last ? latest : 0; at >= 0 && at <= latest; at += last ? -1 : 1) {
            if (ArraySearch.mismatch(sought, 0, sought.length, elements, at, at + sought.length) < 0) return at;
        }
        return -1;
    }

    private static void swap(Object[] elements, int i, int j) {
        Object held = elements[i];
        elements[i] = elements[j];
        elements[j] = held;
    }
}
