package java.math;

import tamp.internal.Vm;

/**
 * Natural numbers as arrays of unsigned 32-bit limbs, least significant first, with no zero at the top. A result may
 * be one of the arguments, since none is ever changed.
 */
final class Limbs {
    static final long MASK = 0xFFFFFFFFL;
    private static final int MOST_LIMBS = 1 << 26;

    private Limbs() {}

    static int[] of(long unsigned) {
        int low = (int) unsigned;
        int high = (int) (unsigned >>> 32);
        return high != 0 ? new int[] {low, high} : low != 0 ? new int[] {low} : new int[0];
    }

    static int[] allocate(long length) {
        if (length > MOST_LIMBS) throw overflow();
        return new int[(int) length];
    }

    static ArithmeticException overflow() {
        return new ArithmeticException("BigInteger would overflow supported range");
    }

    static int at(int[] a, int index) { return index < a.length ? a[index] : 0; }
    static long lowBits(int[] a) { return (long) at(a, 1) << 32 | at(a, 0) & MASK; }
    static boolean isOne(int[] a) { return a.length == 1 && a[0] == 1; }
    static int[] trim(int[] a) { return slice(a, 0, a.length); }

    /** The number that those limbs form. */
    static int[] slice(int[] a, int from, int to) {
        if (to > a.length) to = a.length;
        while (to > from && a[to - 1] == 0) to--;
        if (from == 0 && to == a.length) return a;
        int[] part = new int[Math.max(to - from, 0)];
        if (to > from) Vm.copyArray(a, from, part, 0, part.length);
        return part;
    }

    /** A copy to work on, with zeros at the top. */
    static int[] widened(int[] a, int length) {
        int[] copy = new int[length];
        Vm.copyArray(a, 0, copy, 0, a.length);
        return copy;
    }

    static int bitLength(int[] a) {
        return a.length == 0 ? 0 : 32 * a.length - Integer.numberOfLeadingZeros(a[a.length - 1]);
    }

    static boolean testBit(int[] a, int bit) { return (at(a, bit >>> 5) >>> bit & 1) != 0; }

    /** Not for zero. */
    static int trailingZeros(int[] a) {
        int index = 0;
        while (a[index] == 0) index++;
        return 32 * index + Integer.numberOfTrailingZeros(a[index]);
    }

    static int compare(int[] a, int[] b) {
        if (a.length != b.length) return a.length < b.length ? -1 : 1;
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] != b[i]) return (a[i] & MASK) < (b[i] & MASK) ? -1 : 1;
        }
        return 0;
    }

    static int[] add(int[] a, int[] b) {
        if (a.length < b.length) return add(b, a);
        int[] sum = widened(a, a.length);
        if (addInto(sum, 0, b) == 0) return sum;
        int[] longer = widened(sum, sum.length + 1);
        longer[sum.length] = 1;
        return longer;
    }

    /** Returns the carry out of the target's top. */
    static int addInto(int[] target, int at, int[] addend) {
        long carry = 0;
        for (int i = 0; i < addend.length; i++, at++) {
            carry += (target[at] & MASK) + (addend[i] & MASK);
            target[at] = (int) carry;
            carry >>>= 32;
        }
        for (; carry != 0 && at < target.length; at++) carry = ++target[at] == 0 ? 1 : 0;
        return (int) carry;
    }

    /** The first must be no smaller. */
    static int[] subtract(int[] a, int[] b) {
        int[] difference = new int[a.length];
        long borrow = 0;
        for (int i = 0; i < a.length; i++) {
            borrow += (a[i] & MASK) - (at(b, i) & MASK);
            difference[i] = (int) borrow;
            borrow >>= 32;
        }
        return trim(difference);
    }

    static int[] shiftLeft(int[] a, long bits) {
        if (a.length == 0 || bits == 0) return a;
        int[] result = allocate((bitLength(a) + bits + 31) / 32);
        int whole = (int) (bits / 32);
        long carry = 0;
        for (int i = whole; i < result.length; i++) {
            carry |= (at(a, i - whole) & MASK) << (bits & 31);
            result[i] = (int) carry;
            carry >>>= 32;
        }
        return result;
    }

    static int[] shiftRight(int[] a, long bits) {
        if (bits == 0) return a;
        int[] result = new int[(int) Math.max((bitLength(a) - bits + 31) / 32, 0)];
        int whole = (int) (bits / 32);
        for (int i = 0; i < result.length; i++) {
            result[i] = (int) (((long) at(a, whole + i + 1) << 32 | a[whole + i] & MASK) >>> (bits & 31));
        }
        return result;
    }
}
