package java.time;

import java.io.Serializable;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;

public final class Instant implements Comparable<Instant>, Serializable {
    private static final long FIRST_SECOND = -31_557_014_167_219_200L, LAST_SECOND = 31_556_889_864_403_199L;

    public static final Instant EPOCH = ofEpochSecond(0);
    public static final Instant MIN = ofEpochSecond(FIRST_SECOND), MAX = ofEpochSecond(LAST_SECOND, 999_999_999);

    final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        if (sinceEpoch.getSeconds() < FIRST_SECOND || sinceEpoch.getSeconds() > LAST_SECOND) {
            throw new DateTimeException("Instant exceeds minimum or maximum instant");
        }
        this.sinceEpoch = sinceEpoch;
    }

    public static Instant now() { return ofEpochMilli(System.currentTimeMillis()); }
    public static Instant ofEpochMilli(long millis) { return new Instant(Duration.ofMillis(millis)); }
    public static Instant ofEpochSecond(long seconds) { return ofEpochSecond(seconds, 0); }

    public static Instant ofEpochSecond(long seconds, long nanos) {
        return new Instant(Duration.ofSeconds(seconds, nanos));
    }

    public static Instant parse(CharSequence text) { return IsoText.parseInstant(text); }

    public long getEpochSecond() { return sinceEpoch.getSeconds(); }
    public int getNano() { return sinceEpoch.getNano(); }
    public long toEpochMilli() { return sinceEpoch.minusNanos(getNano() % 1000_000).toMillis(); }
    public Instant plus(Duration amount) { return new Instant(sinceEpoch.plus(amount)); }
    public Instant plus(long amount, TemporalUnit unit) { return plus(lengthOf(unit).multipliedBy(amount)); }
    public Instant plusSeconds(long seconds) { return plus(Duration.ofSeconds(seconds)); }
    public Instant plusMillis(long millis) { return plus(Duration.ofMillis(millis)); }
    public Instant plusNanos(long nanos) { return plus(Duration.ofNanos(nanos)); }
    public Instant minus(Duration amount) { return new Instant(sinceEpoch.minus(amount)); }
    public Instant minus(long amount, TemporalUnit unit) { return minus(lengthOf(unit).multipliedBy(amount)); }
    public Instant minusSeconds(long seconds) { return minus(Duration.ofSeconds(seconds)); }
    public Instant minusMillis(long millis) { return minus(Duration.ofMillis(millis)); }
    public Instant minusNanos(long nanos) { return minus(Duration.ofNanos(nanos)); }
    public long until(Instant end, TemporalUnit unit) { return Duration.between(this, end).dividedBy(lengthOf(unit)); }

    public Instant truncatedTo(TemporalUnit unit) {
        return minusNanos(sinceEpoch.bigNanos().mod(Duration.truncationStep(unit)).longValue());
    }

    private static Duration lengthOf(TemporalUnit unit) {
        if (unit.getDuration().getSeconds() <= Duration.DAY) return unit.getDuration();
        throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    }

    public int compareTo(Instant other) { return sinceEpoch.compareTo(other.sinceEpoch); }
    public boolean isBefore(Instant other) { return compareTo(other) < 0; }
    public boolean isAfter(Instant other) { return compareTo(other) > 0; }
    public boolean equals(Object other) { return other instanceof Instant that && compareTo(that) == 0; }
    public int hashCode() { return sinceEpoch.hashCode(); }
    public String toString() { return IsoText.ofInstant(getEpochSecond(), getNano()); }
}
