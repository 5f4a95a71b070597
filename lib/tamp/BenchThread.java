package tamp;

import tamp.internal.ThreadRandom;
import tamp.internal.Unlogged;

/** What one thread of a benchmark has to itself. Transactions neither log its state nor conflict on it. */
public final class BenchThread {
    // The collector packs objects together, and these keep the fields between them off any other's cache line.
    private long before1, before2, before3, before4, before5, before6, before7;
    @Unlogged private long randomState;
    @Unlogged private long consumedBits;
    private long after1, after2, after3, after4, after5, after6, after7;

    private final int index;
    private final int count;
    // Never set, which the compiler cannot know. Really storing each object would have threads share the card table.
    @Unlogged private volatile boolean keepsObjects;
    @Unlogged private Object consumedObject;

    /** The random numbers depend only on the index and the count. */
    public BenchThread(int index, int count) {
        this.index = index;
        this.count = count;
        randomState = ThreadRandom.mix((long) count << 32 | index);
        keepsObjects = count < 0;
    }

    /** From 0 to count() - 1. */
    public int index() { return index; }

    /** How many threads run the benchmark. */
    public int count() { return count; }

    public long nextLong() { return ThreadRandom.mix(randomState += ThreadRandom.GOLDEN_GAMMA); }

    /** From 0 to bound - 1. It multiplies where Random divides, at a bias of bound in 2^32. */
    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return (int) ((nextLong() >>> 32) * bound >>> 32);
    }

    /** Keeps the compiler from dropping the code that computed the value. */
    public void consume(long value) { consumedBits ^= value; }
    public void consume(boolean value) { consumedBits ^= value ? 1 : 0; }
    public void consume(double value) { consumedBits ^= Double.doubleToRawLongBits(value); }

    public void consume(Object value) {
        if (keepsObjects) consumedObject = value;
    }
}
