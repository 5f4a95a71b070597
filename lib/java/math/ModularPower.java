package java.math;

import static java.math.Limbs.MASK;

/** Powers modulo one number, by sliding windows. An odd modulus uses Montgomery's form, which needs no division. */
final class ModularPower {
    private final int[] modulus;
    private final boolean isOdd;
    /** What the modulus is multiplied by to give -1 in the lowest limb. */
    private final int negatedInverse;

    ModularPower(int[] modulus) {
        int inverse = modulus[0];
        for (int i = 0; i < 4; i++) inverse *= 2 - modulus[0] * inverse;
        this.modulus = modulus;
        isOdd = (modulus[0] & 1) != 0;
        negatedInverse = -inverse;
    }

    int[] raise(int[] base, int[] exponent) {
        int bits = Limbs.bitLength(exponent);
        int window = bits < 24 ? 1 : bits < 240 ? 3 : 5;
        int[][] oddPowers = oddPowers(enter(base), 1 << window - 1);
        int[] result = enter(Limbs.of(1));
        for (int bit = bits - 1; bit >= 0; ) {
            int last = Limbs.testBit(exponent, bit) ? Math.max(bit - window + 1, 0) : bit;
            while (last < bit && !Limbs.testBit(exponent, last)) last++;
            int taken = 0;
            for (; bit >= last; bit--) {
                result = multiply(result, result);
                taken = 2 * taken + (Limbs.testBit(exponent, bit) ? 1 : 0);
            }
            if (taken != 0) result = multiply(result, oddPowers[taken / 2]);
        }
        return multiply(result, Limbs.of(1));
    }

    private int[][] oddPowers(int[] base, int count) {
        int[][] powers = new int[count][];
        int[] square = multiply(base, base);
        for (int i = 0; i < count; i++) powers[i] = i == 0 ? base : multiply(powers[i - 1], square);
        return powers;
    }

    private int[] enter(int[] a) {
        return Division.of(isOdd ? Limbs.shiftLeft(a, 32L * modulus.length) : a, modulus).remainder;
    }

    private int[] multiply(int[] a, int[] b) {
        int[] product = Multiplication.multiply(a, b);
        return isOdd ? reduce(product) : Division.of(product, modulus).remainder;
    }

    /** Adds the multiple of the modulus that clears the lower half, and keeps the upper. */
    private int[] reduce(int[] product) {
        int length = modulus.length;
        int[] sum = Limbs.widened(product, 2 * length + 1);
        long carry = 0;
        for (int i = 0; i < length; i++) {
            carry += Multiplication.addProduct(sum, i, modulus, sum[i] * negatedInverse) & MASK;
            carry += sum[i + length] & MASK;
            sum[i + length] = (int) carry;
            carry >>>= 32;
        }
        sum[2 * length] = (int) carry;
        int[] upper = Limbs.slice(sum, length, sum.length);
        return Limbs.compare(upper, modulus) < 0 ? upper : Limbs.subtract(upper, modulus);
    }
}
