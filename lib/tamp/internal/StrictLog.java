package tamp.internal;

/** The logarithm with the rounding that StrictMath specifies, on which the last digit of a seeded Gaussian depends. */
public final class StrictLog {
    private static final double LN2_HIGH = 0x1.62e42feep-1, LN2_LOW = 0x1.a39ef35793c76p-33;
    // The minimax polynomial for log((1 + s) / (1 - s)) / s - 2, in powers of s squared.
    private static final double C1 = 0x1.5555555555593p-1, C2 = 0x1.999999997fa04p-2, C3 = 0x1.2492494229359p-2,
            C4 = 0x1.c71c51d8e78afp-3, C5 = 0x1.7466496cb03dep-3, C6 = 0x1.39a09d078c69fp-3, C7 = 0x1.2f112df3e5244p-3;

    private StrictLog() {}

    /** For positive normal numbers. Splits x as 2^k * (1 + f), with 1 + f within a factor of sqrt(2) of 1. */
    public static double of(double x) {
        int leading = (int) (Vm.doubleBits(x) >> 32) & 0xFFFFF;
        int k = Math.getExponent(x) + (leading >= 0x6A09C ? 1 : 0);
        double f = x * Vm.doubleFromBits((long) (1023 - k) << 52) - 1;
        if ((leading + 2 & 0xFFFFF) < 3) return join(k, f * f * (0.5 - 0.33333333333333333 * f) - k * LN2_LOW, f);
        double s = f / (2 + f), z = s * s, w = z * z;
        double series = z * (C1 + w * (C3 + w * (C5 + w * C7))) + w * (C2 + w * (C4 + w * C6));
        if (leading < 0x6147A || leading > 0x6B851) return join(k, s * (f - series) - k * LN2_LOW, f);
        double halfSquare = 0.5 * f * f;
        return join(k, halfSquare - (s * (halfSquare + series) + k * LN2_LOW), f);
    }

    private static double join(int k, double correction, double f) { return k * LN2_HIGH - (correction - f); }
}
