package java.math;

import static java.math.Limbs.MASK;

final class Multiplication {
    private static final int KARATSUBA_LIMBS = 48;

    private Multiplication() {}

    static int[] multiply(int[] a, int[] b) {
        if (a.length < b.length) return multiply(b, a);
        if (b.length == 0) return b;
        // The bit lengths usually tell the product's length exactly, which saves trimming it.
        int[] product = Limbs.allocate(((long) Limbs.bitLength(a) + Limbs.bitLength(b) + 31) / 32);
        if (b.length < KARATSUBA_LIMBS) schoolbook(a, b, product);
        else karatsuba(a, b, product);
        return Limbs.trim(product);
    }

    static int[] power(int[] base, int exponent) {
        if ((Limbs.bitLength(base) - 1L) * exponent >= Integer.MAX_VALUE) throw Limbs.overflow();
        int twos = base.length == 0 ? 0 : Limbs.trailingZeros(base);
        int[] odd = Limbs.shiftRight(base, twos);
        int[] result = {1};
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            result = multiply(result, result);
            if ((exponent & bit) != 0) result = multiply(result, odd);
        }
        return Limbs.shiftLeft(result, (long) twos * exponent);
    }

    /** Adds `a` times one limb to as many limbs of the target, and returns the limb that is carried out. */
    static int addProduct(int[] target, int at, int[] a, int limb) {
        long factor = limb & MASK;
        long carry = 0;
        for (int i = 0; i < a.length; i++) {
            carry += (a[i] & MASK) * factor + (target[at + i] & MASK);
            target[at + i] = (int) carry;
            carry >>>= 32;
        }
        return (int) carry;
    }

    private static void schoolbook(int[] a, int[] b, int[] product) {
        for (int i = 0; i < b.length; i++) {
            int carry = addProduct(product, i, a, b[i]);
            if (carry != 0) product[i + a.length] = carry;
        }
    }

    private static void karatsuba(int[] a, int[] b, int[] product) {
        int half = (a.length + 1) / 2;
        int[] aLow = Limbs.slice(a, 0, half);
        int[] aHigh = Limbs.slice(a, half, a.length);
        int[] bLow = Limbs.slice(b, 0, half);
        int[] bHigh = Limbs.slice(b, half, b.length);
        int[] low = multiply(aLow, bLow);
        int[] high = multiply(aHigh, bHigh);
        int[] middle = bHigh.length == 0 ? multiply(aHigh, b)
                : Limbs.subtract(multiply(Limbs.add(aLow, aHigh), Limbs.add(bLow, bHigh)), Limbs.add(low, high));
        Limbs.addInto(product, 0, low);
        Limbs.addInto(product, half, middle);
        Limbs.addInto(product, 2 * half, high);
    }
}
