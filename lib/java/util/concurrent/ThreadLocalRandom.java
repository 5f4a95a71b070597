package java.util.concurrent;

import java.util.Random;
import tamp.internal.ThreadRandom;

/** A view of the calling thread's generator, which a rollback does not wind back. */
public final class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom INSTANCE = new ThreadLocalRandom();

    private ThreadLocalRandom() { super(0); }

    public static ThreadLocalRandom current() { return INSTANCE; }

    /** Only Random's constructor may call this. */
    public void setSeed(long seed) {
        if (INSTANCE != null) throw new UnsupportedOperationException();
    }

    protected int next(int bits) { return (int) (ThreadRandom.nextLong() >>> 64 - bits); }
    public long nextLong() { return ThreadRandom.nextLong(); }
    public double nextGaussian() { return Math.sqrt(2 * nextExponential()) * Math.cos(2 * Math.PI * nextDouble()); }
}
