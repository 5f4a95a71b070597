package java.time;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;

public final class Duration implements Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    static final long BILLION = 1000_000_000, DAY = 86_400;

    private final long seconds;
    /** Always counted forwards from the seconds. */
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long days) { return ofSeconds(Math.multiplyExact(days, DAY)); }
    public static Duration ofHours(long hours) { return ofSeconds(Math.multiplyExact(hours, 3600)); }
    public static Duration ofMinutes(long minutes) { return ofSeconds(Math.multiplyExact(minutes, 60)); }
    public static Duration ofSeconds(long seconds) { return new Duration(seconds, 0); }
    public static Duration ofMillis(long millis) { return ofSeconds(millis / 1000, millis % 1000 * 1000_000); }
    public static Duration ofNanos(long nanos) { return ofSeconds(0, nanos); }
    public static Duration between(Instant start, Instant end) { return end.sinceEpoch.minus(start.sinceEpoch); }
    public static Duration parse(CharSequence text) { return IsoText.parseDuration(text); }

    public static Duration ofSeconds(long seconds, long nanos) {
        return new Duration(Math.addExact(seconds, Math.floorDiv(nanos, BILLION)), (int) Math.floorMod(nanos, BILLION));
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (unit != ChronoUnit.DAYS && unit.isDurationEstimated()) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    public long getSeconds() { return seconds; }
    public int getNano() { return nanos; }
    public boolean isZero() { return (seconds | nanos) == 0; }
    public boolean isNegative() { return seconds < 0; }
    public Duration withSeconds(long seconds) { return new Duration(seconds, nanos); }

    public Duration withNanos(int nanos) {
        if (nanos >= 0 && nanos < BILLION) return new Duration(seconds, nanos);
        throw new DateTimeException("Invalid value for NanoOfSecond (valid values 0 - 999999999): " + nanos);
    }

    public Duration plus(Duration that) { return ofSeconds(Math.addExact(seconds, that.seconds), nanos + that.nanos); }
    public Duration plus(long amount, TemporalUnit unit) { return plus(of(amount, unit)); }
    public Duration plusDays(long days) { return plus(ofDays(days)); }
    public Duration plusHours(long hours) { return plus(ofHours(hours)); }
    public Duration plusMinutes(long minutes) { return plus(ofMinutes(minutes)); }
    public Duration plusSeconds(long seconds) { return plus(ofSeconds(seconds)); }
    public Duration plusMillis(long millis) { return plus(ofMillis(millis)); }
    public Duration plusNanos(long nanos) { return plus(ofNanos(nanos)); }
    public Duration minus(long amount, TemporalUnit unit) { return minus(of(amount, unit)); }
    public Duration minusDays(long days) { return minus(ofDays(days)); }
    public Duration minusHours(long hours) { return minus(ofHours(hours)); }
    public Duration minusMinutes(long minutes) { return minus(ofMinutes(minutes)); }
    public Duration minusSeconds(long seconds) { return minus(ofSeconds(seconds)); }
    public Duration minusMillis(long millis) { return minus(ofMillis(millis)); }
    public Duration minusNanos(long nanos) { return minus(ofNanos(nanos)); }
    public Duration negated() { return ZERO.minus(this); }
    public Duration abs() { return isNegative() ? negated() : this; }
    public Duration multipliedBy(long factor) { return ofBigNanos(bigNanos().multiply(BigInteger.valueOf(factor))); }

    public Duration minus(Duration that) {
        return ofSeconds(Math.subtractExact(seconds, that.seconds), nanos - that.nanos);
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) throw new ArithmeticException("Cannot divide by zero");
        return ofBigNanos(bigNanos().divide(BigInteger.valueOf(divisor)));
    }

    public long dividedBy(Duration divisor) {
        if (divisor.isZero()) throw new ArithmeticException("Division by zero");
        return bigNanos().divide(divisor.bigNanos()).longValueExact();
    }

    public Duration truncatedTo(TemporalUnit unit) {
        return ofBigNanos(bigNanos().subtract(bigNanos().remainder(truncationStep(unit))));
    }

    static BigInteger truncationStep(TemporalUnit unit) {
        if (unit.getDuration().seconds <= DAY) return unit.getDuration().bigNanos();
        throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
    }

    BigInteger bigNanos() {
        return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(BILLION)).add(BigInteger.valueOf(nanos));
    }

    private static Duration ofBigNanos(BigInteger nanos) {
        BigInteger[] parts = nanos.divideAndRemainder(BigInteger.valueOf(BILLION));
        if (parts[0].bitLength() > 63) throw new ArithmeticException("Exceeds capacity of Duration: " + nanos);
        return ofSeconds(parts[0].longValue(), parts[1].longValue());
    }

    public long toDays() { return seconds / DAY; }
    public long toHours() { return seconds / 3600; }
    public long toMinutes() { return seconds / 60; }
    public long toSeconds() { return seconds; }
    public long toMillis() { return count(1000); }
    public long toNanos() { return count(BILLION); }
    public long toDaysPart() { return toDays(); }
    public int toHoursPart() { return (int) (toHours() % 24); }
    public int toMinutesPart() { return (int) (toMinutes() % 60); }
    public int toSecondsPart() { return (int) (seconds % 60); }
    public int toMillisPart() { return nanos / 1000_000; }
    public int toNanosPart() { return nanos; }

    /** Rounds towards zero. */
    private long count(long perSecond) {
        int lent = seconds < 0 ? 1 : 0;
        long fraction = (nanos - lent * BILLION) / (BILLION / perSecond);
        return Math.addExact(Math.multiplyExact(seconds + lent, perSecond), fraction);
    }

    public int compareTo(Duration that) {
        return seconds != that.seconds ? Long.compare(seconds, that.seconds) : nanos - that.nanos;
    }

    public boolean equals(Object other) { return other instanceof Duration that && compareTo(that) == 0; }
    public int hashCode() { return Long.hashCode(seconds) + 51 * nanos; }
    public String toString() { return IsoText.ofDuration(seconds, nanos); }
}
