package java.util;

import java.util.function.Predicate;
import tamp.internal.Checks;
import tamp.internal.Vm;

/** What the collections need from Arrays, apart from it so that they do not load that large class. */
final class ObjectArrays {
    private ObjectArrays() {}

    /** Always a plain Object[], whatever the type of the source. */
    static Object[] resize(Object[] source, int length) {
        Object[] copy = new Object[length];
        Vm.copyArray(source, 0, copy, 0, length < source.length ? length : source.length);
        return copy;
    }

    static <T> T[] newLike(T[] model, int length) {
        return (T[]) Vm.newArray(Vm.elementType(model.getClass()), length);
    }

    /** Collection.toArray(target), for the first elements of the source. */
    static <T> T[] export(Object[] source, int count, T[] target) {
        if (target.length < count) target = newLike(target, count);
        Vm.copyArray(source, 0, target, 0, count);
        if (target.length > count) target[count] = null;
        return target;
    }

    /** The capacity to grow to, when the need may have overflowed. */
    static int grownLength(int length, int needed) {
        if (needed < 0 || needed > Checks.LONGEST_ARRAY) throw new OutOfMemoryError("Required array length too large");
        int grown = length < 7 ? 10 : length + (length >> 1);
        if (grown < 0 || grown > Checks.LONGEST_ARRAY) return Checks.LONGEST_ARRAY;
        return grown > needed ? grown : needed;
    }

    static void clear(Object[] array, int from, int to) {
        for (int i = from; i < to; i++) array[i] = null;
    }

    static int indexOf(Object[] array, int from, int to, Object sought) {
        for (int i = from; i < to; i++) {
            if (sought == null ? array[i] == null : sought.equals(array[i])) return i;
        }
        return -1;
    }

    static int lastIndexOf(Object[] array, int to, Object sought) {
        for (int i = to - 1; i >= 0; i--) {
            if (sought == null ? array[i] == null : sought.equals(array[i])) return i;
        }
        return -1;
    }

    /** Which of the first elements the filter accepts, or null if none. Nothing has changed if the filter throws. */
    static <E> boolean[] mark(Object[] array, int count, Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        boolean[] marks = null;
        for (int i = 0; i < count; i++) {
            if (!filter.test((E) array[i])) continue;
            if (marks == null) marks = new boolean[count];
            marks[i] = true;
        }
        return marks;
    }

    /** Closes up the marked elements, and returns how many others there are. */
    static int sweep(Object[] array, boolean[] marks) {
        int kept = 0;
        for (int i = 0; i < marks.length; i++) {
            if (marks[i]) continue;
            if (kept != i) array[kept] = array[i];
            kept++;
        }
        clear(array, kept, marks.length);
        return kept;
    }
}
