package java.util.random;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Derives every kind of number from nextLong, by the methods that give the JDK's sequences. */
public interface RandomGenerator {
    static RandomGenerator getDefault() { return new SplittableRandom(); }

    long nextLong();

    default int nextInt() { return (int) (nextLong() >>> 32); }
    default boolean nextBoolean() { return nextInt() < 0; }
    default float nextFloat() { return (nextInt() >>> 8) * 0x1p-24f; }
    default double nextDouble() { return (nextLong() >>> 11) * 0x1p-53; }
    default double nextExponential() { return -Math.log(1 - nextDouble()); }
    default double nextGaussian() { return Math.sqrt(2 * nextExponential()) * Math.cos(2 * Math.PI * nextDouble()); }

    default double nextGaussian(double mean, double deviation) {
        check(!(deviation < 0), "standard deviation must be non-negative");
        return mean + deviation * nextGaussian();
    }

    default void nextBytes(byte[] bytes) {
        long bits = 0;
        for (int i = 0; i < bytes.length; i++, bits >>>= 8) {
            if (i % 8 == 0) bits = nextLong();
            bytes[i] = (byte) bits;
        }
    }

    default int nextInt(int bound) {
        check(bound > 0, "bound must be positive");
        return nextInt(0, bound);
    }

    default int nextInt(int origin, int bound) {
        checkRange(origin < bound);
        int span = bound - origin;
        if ((span & span - 1) == 0) return origin + (nextInt() & span - 1);
        while (true) {
            int bits = nextInt();
            if (span < 0) {
                if (bits >= origin && bits < bound) return bits;
                continue;
            }
            // A draw from the last, incomplete run of `span` values would be biased; there the sum overflows.
            int offset = (bits >>> 1) % span;
            if ((bits >>> 1) - offset + span - 1 >= 0) return origin + offset;
        }
    }

    default long nextLong(long bound) {
        check(bound > 0, "bound must be positive");
        return nextLong(0, bound);
    }

    default long nextLong(long origin, long bound) {
        checkRange(origin < bound);
        long span = bound - origin;
        if ((span & span - 1) == 0) return origin + (nextLong() & span - 1);
        while (true) {
            long bits = nextLong();
            if (span < 0) {
                if (bits >= origin && bits < bound) return bits;
                continue;
            }
            long offset = (bits >>> 1) % span;
            if ((bits >>> 1) - offset + span - 1 >= 0) return origin + offset;
        }
    }

    default float nextFloat(float bound) {
        check(bound > 0 && bound < Float.POSITIVE_INFINITY, "bound must be finite and positive");
        return nextFloat(0, bound);
    }

    default float nextFloat(float origin, float bound) {
        checkRange(origin < bound && bound - origin < Float.POSITIVE_INFINITY);
        float value = nextFloat() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    default double nextDouble(double bound) {
        check(bound > 0 && bound < Double.POSITIVE_INFINITY, "bound must be finite and positive");
        return nextDouble(0, bound);
    }

    default double nextDouble(double origin, double bound) {
        checkRange(origin < bound && bound - origin < Double.POSITIVE_INFINITY);
        double value = nextDouble() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    default IntStream ints() { return ints(Long.MAX_VALUE); }
    default IntStream ints(long size) { return steps(size).mapToInt(step -> nextInt()); }
    default IntStream ints(int origin, int bound) { return ints(Long.MAX_VALUE, origin, bound); }

    default IntStream ints(long size, int origin, int bound) {
        return steps(size, origin < bound).mapToInt(step -> nextInt(origin, bound));
    }

    default LongStream longs() { return longs(Long.MAX_VALUE); }
    default LongStream longs(long size) { return steps(size).map(step -> nextLong()); }
    default LongStream longs(long origin, long bound) { return longs(Long.MAX_VALUE, origin, bound); }

    default LongStream longs(long size, long origin, long bound) {
        return steps(size, origin < bound).map(step -> nextLong(origin, bound));
    }

    default DoubleStream doubles() { return doubles(Long.MAX_VALUE); }
    default DoubleStream doubles(long size) { return steps(size).mapToDouble(step -> nextDouble()); }
    default DoubleStream doubles(double origin, double bound) { return doubles(Long.MAX_VALUE, origin, bound); }

    default DoubleStream doubles(long size, double origin, double bound) {
        return steps(size, origin < bound).mapToDouble(step -> nextDouble(origin, bound));
    }

    private static LongStream steps(long size) { return steps(size, true); }

    private static LongStream steps(long size, boolean isRangeValid) {
        check(size >= 0, "size must be non-negative");
        checkRange(isRangeValid);
        return LongStream.range(0, size);
    }

    private static void checkRange(boolean isValid) { check(isValid, "bound must be greater than origin"); }

    private static void check(boolean isValid, String message) {
        if (!isValid) throw new IllegalArgumentException(message);
    }
}
