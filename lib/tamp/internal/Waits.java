package tamp.internal;

/** Time limits as the VM takes them. */
public final class Waits {
    /** About 146 years, so that adding the clock cannot overflow. */
    public static final long LONGEST_NANOS = 1L << 62;

    private Waits() {}

    public static long toNanos(long millis, int nanos) {
        if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
        if (nanos < 0 || nanos > 999_999) throw new IllegalArgumentException("nanosecond timeout value out of range");
        return millis >= LONGEST_NANOS / 1_000_000 ? LONGEST_NANOS : millis * 1_000_000 + nanos;
    }
}
