package java.util;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import tamp.internal.ThreadRandom;

/** SplitMix64, from Steele, Lea and Flood's "Fast splittable pseudorandom number generators". */
public final class SplittableRandom implements RandomGenerator {
    private long state;
    private final long gamma;

    public SplittableRandom() { this(ThreadRandom.nextLong()); }
    public SplittableRandom(long seed) { this(seed, ThreadRandom.GOLDEN_GAMMA); }

    private SplittableRandom(long seed, long gamma) {
        state = seed;
        this.gamma = gamma;
    }

    public SplittableRandom split() { return new SplittableRandom(nextLong(), toGamma(state += gamma)); }
    public Stream<SplittableRandom> splits(long size) { return Stream.generate(this::split).limit(size); }
    public long nextLong() { return ThreadRandom.mix(state += gamma); }

    public int nextInt() {
        long bits = state += gamma;
        bits = (bits ^ bits >>> 33) * 0x62A9D9ED799705F5L;
        return (int) ((bits ^ bits >>> 28) * 0xCB24D0A5C88C35B3L >>> 32);
    }

    /** An odd step with enough changes between neighbouring bits to mix well. */
    private static long toGamma(long bits) {
        bits = (bits ^ bits >>> 33) * 0xFF51AFD7ED558CCDL;
        bits = (bits ^ bits >>> 33) * 0xC4CEB9FE1A85EC53L;
        bits = bits ^ bits >>> 33 | 1;
        return Long.bitCount(bits ^ bits >>> 1) < 24 ? bits ^ 0xAAAAAAAAAAAAAAAAL : bits;
    }
}
