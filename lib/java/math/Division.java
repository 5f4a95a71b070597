package java.math;

import static java.math.Limbs.MASK;

/** The quotient and remainder of two natural numbers. */
final class Division {
    private static final int RECURSIVE_LIMBS = 160;

    final int[] quotient;
    final int[] remainder;

    private Division(int[] quotient, int[] remainder) {
        this.quotient = quotient;
        this.remainder = remainder;
    }

    static Division of(int[] a, int[] b) {
        if (b.length == 0) throw new ArithmeticException("BigInteger divide by zero");
        if (Limbs.compare(a, b) < 0) return new Division(new int[0], a);
        if (b.length == 1) return byLimb(a, b[0] & MASK);
        int quotientLength = a.length - b.length;
        if (b.length < RECURSIVE_LIMBS || quotientLength < RECURSIVE_LIMBS / 2) return knuth(a, b);
        return b.length > quotientLength + 2 ? byLeadingLimbs(a, b, b.length - quotientLength - 2) : inHalves(a, b);
    }

    private static Division byLimb(int[] a, long divisor) {
        int[] quotient = new int[(a[a.length - 1] & MASK) < divisor ? a.length - 1 : a.length];
        long rest = Limbs.at(a, quotient.length) & MASK;
        for (int i = quotient.length - 1; i >= 0; i--) {
            rest = rest << 32 | a[i] & MASK;
            long digit = unsignedQuotient(rest, divisor);
            quotient[i] = (int) digit;
            rest -= digit * divisor;
        }
        return new Division(quotient, Limbs.of(rest));
    }

    /** For a divisor of at most 32 bits. */
    private static long unsignedQuotient(long dividend, long divisor) {
        long even = (dividend >>> 1) / divisor << 1;
        return dividend - even * divisor >= divisor ? even + 1 : even;
    }

    /** Algorithm D of The Art of Computer Programming, section 4.3.1. */
    private static Division knuth(int[] a, int[] b) {
        int shift = Integer.numberOfLeadingZeros(b[b.length - 1]);
        int[] divisor = Limbs.shiftLeft(b, shift);
        int[] rest = Limbs.widened(Limbs.shiftLeft(a, shift), a.length + 1);
        int[] quotient = new int[a.length - b.length + 1];
        for (int at = quotient.length - 1; at >= 0; at--) {
            long digit = estimate(rest, at + divisor.length, divisor);
            if (subtractProduct(rest, at, divisor, digit)) {
                // The estimate was one too large. The carry out of adding back cancels the borrow.
                digit--;
                Multiplication.addProduct(rest, at, divisor, 1);
                rest[at + divisor.length] = 0;
            }
            quotient[at] = (int) digit;
        }
        return new Division(Limbs.trim(quotient), Limbs.shiftRight(Limbs.trim(rest), shift));
    }

    /** The next limb of the quotient, or one more. */
    private static long estimate(int[] rest, int top, int[] divisor) {
        long first = divisor[divisor.length - 1] & MASK;
        long second = divisor[divisor.length - 2] & MASK;
        long leading = (long) rest[top] << 32 | rest[top - 1] & MASK;
        long digit = Math.min(unsignedQuotient(leading, first), MASK);
        for (long left = leading - digit * first; left <= MASK; left += first, digit--) {
            if (Long.compareUnsigned(digit * second, left << 32 | rest[top - 2] & MASK) <= 0) break;
        }
        return digit;
    }

    /** True if the result is negative. */
    private static boolean subtractProduct(int[] rest, int at, int[] divisor, long digit) {
        long borrow = 0;
        for (int i = 0; i < divisor.length; i++) {
            long product = (divisor[i] & MASK) * digit + borrow;
            long difference = (rest[at + i] & MASK) - (product & MASK);
            rest[at + i] = (int) difference;
            borrow = (product >>> 32) + (difference >>> 63);
        }
        long top = (rest[at + divisor.length] & MASK) - borrow;
        rest[at + divisor.length] = (int) top;
        return top < 0;
    }

    /** Finds the upper half of the quotient and then the lower, so that the work goes to Karatsuba's method. */
    private static Division inHalves(int[] a, int[] b) {
        int half = (a.length - b.length) / 2;
        Division upper = of(Limbs.slice(a, half, a.length), b);
        Division lower = of(joined(upper.remainder, half, Limbs.slice(a, 0, half)), b);
        return new Division(joined(upper.quotient, half, lower.quotient), lower.remainder);
    }

    private static int[] joined(int[] high, int limbs, int[] low) {
        return Limbs.add(Limbs.shiftLeft(high, 32L * limbs), low);
    }

    /** The low limbs of a divisor that is longer than the quotient can only make the quotient one less. */
    private static Division byLeadingLimbs(int[] a, int[] b, int dropped) {
        Division rough = of(Limbs.slice(a, dropped, a.length), Limbs.slice(b, dropped, b.length));
        int[] rest = joined(rough.remainder, dropped, Limbs.slice(a, 0, dropped));
        int[] owed = Multiplication.multiply(rough.quotient, Limbs.slice(b, 0, dropped));
        if (Limbs.compare(rest, owed) >= 0) return new Division(rough.quotient, Limbs.subtract(rest, owed));
        return new Division(Limbs.subtract(rough.quotient, Limbs.of(1)), Limbs.subtract(Limbs.add(rest, b), owed));
    }
}
