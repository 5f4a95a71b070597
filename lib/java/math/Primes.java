package java.math;

import java.util.Random;

final class Primes {
    /** With the primes up to 41 as witnesses, Miller and Rabin's test is exact up to this many bits. */
    private static final int EXACT_BITS = 81;
    private static final int LAST_WITNESS = 41;
    private static final int LAST_TRIAL_DIVISOR = 255;

    private Primes() {}

    static boolean isProbablePrime(BigInteger n, int certainty) {
        if (!n.testBit(0) || n.bitLength() < 2) return n.equals(BigInteger.TWO);
        for (int divisor = 3; divisor <= LAST_TRIAL_DIVISOR; divisor += 2) {
            if (n.mod(BigInteger.valueOf(divisor)).signum() == 0) return n.equals(BigInteger.valueOf(divisor));
        }
        if (n.bitLength() <= 16) return true;
        if (!passes(n, BigInteger.TWO)) return false;
        return n.bitLength() <= EXACT_BITS ? passesSmallWitnesses(n) : passesRandomWitnesses(n, certainty);
    }

    static BigInteger after(BigInteger n) {
        do n = n.add(BigInteger.ONE);
        while (!isProbablePrime(n, 100));
        return n;
    }

    static BigInteger random(int bits, int certainty, Random random) {
        if (bits < 2) throw new ArithmeticException("bitLength < 2");
        while (true) {
            int[] limbs = new int[(bits + 31) / 32];
            for (int i = limbs.length - 1; i >= 0; i--) limbs[i] = random.nextInt();
            limbs[limbs.length - 1] &= -1 >>> -bits;
            limbs[limbs.length - 1] |= 1 << bits - 1;
            if (bits > 2) limbs[0] |= 1;
            BigInteger candidate = new BigInteger(limbs, 1);
            if (isProbablePrime(candidate, certainty)) return candidate;
        }
    }

    private static boolean passesSmallWitnesses(BigInteger n) {
        for (int witness = 3; witness <= LAST_WITNESS; witness += 2) {
            if (!passes(n, BigInteger.valueOf(witness))) return false;
        }
        return true;
    }

    /** Each witness lets through at most a quarter of the composites. */
    private static boolean passesRandomWitnesses(BigInteger n, int certainty) {
        Random random = new Random();
        for (int left = Math.min(certainty, 100); left > 0; left -= 2) {
            if (!passes(n, new BigInteger(n.bitLength() - 2, random).add(BigInteger.TWO))) return false;
        }
        return true;
    }

    private static boolean passes(BigInteger n, BigInteger witness) {
        BigInteger minusOne = n.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger x = witness.modPow(minusOne.shiftRight(twos), n);
        if (x.equals(BigInteger.ONE)) return true;
        while (!x.equals(minusOne) && --twos > 0) x = x.multiply(x).mod(n);
        return x.equals(minusOne);
    }
}
