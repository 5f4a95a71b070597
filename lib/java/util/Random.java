package java.util;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import tamp.internal.StrictLog;
import tamp.internal.ThreadRandom;

/** The specified 48-bit linear congruential generator. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL, INCREMENT = 11, MASK = (1L << 48) - 1;

    /** An object of its own, because on the JDK a subclass's clone draws from the same sequence as its original. */
    private final AtomicLong state = new AtomicLong();
    /** The polar method makes two values at a time. */
    private double spareGaussian;
    private boolean hasSpareGaussian;

    public Random() { this(ThreadRandom.nextLong()); }

    /** Subclasses rely on the call of setSeed. */
    public Random(long seed) { setSeed(seed); }

    public synchronized void setSeed(long seed) {
        state.set((seed ^ MULTIPLIER) & MASK);
        hasSpareGaussian = false;
    }

    protected int next(int bits) {
        while (true) {
            long before = state.get(), after = before * MULTIPLIER + INCREMENT & MASK;
            if (state.compareAndSet(before, after)) return (int) (after >>> 48 - bits);
        }
    }

    public int nextInt() { return next(32); }
    public long nextLong() { return ((long) next(32) << 32) + next(32); }
    public boolean nextBoolean() { return next(1) != 0; }
    public float nextFloat() { return next(24) * 0x1p-24f; }
    public double nextDouble() { return (((long) next(26) << 27) + next(27)) * 0x1p-53; }

    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        if ((bound & bound - 1) == 0) return (int) ((long) bound * next(31) >> 31);
        while (true) {
            int bits = next(31), value = bits % bound;
            if (bits - value + bound - 1 >= 0) return value;
        }
    }

    public void nextBytes(byte[] bytes) {
        for (int i = 0, bits = 0; i < bytes.length; i++, bits >>= 8) {
            if (i % 4 == 0) bits = nextInt();
            bytes[i] = (byte) bits;
        }
    }

    public synchronized double nextGaussian() {
        hasSpareGaussian = !hasSpareGaussian;
        if (!hasSpareGaussian) return spareGaussian;
        while (true) {
            double x = 2 * nextDouble() - 1, y = 2 * nextDouble() - 1, square = x * x + y * y;
            if (square >= 1 || square == 0) continue;
            double scale = Math.sqrt(-2 * StrictLog.of(square) / square);
            spareGaussian = y * scale;
            return x * scale;
        }
    }
}
