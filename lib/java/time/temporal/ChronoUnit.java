package java.time.temporal;

import java.time.Duration;
import java.time.Instant;

public enum ChronoUnit implements TemporalUnit {
    NANOS("Nanos", 0, 1),
    MICROS("Micros", 0, 1000),
    MILLIS("Millis", 0, 1000_000),
    SECONDS("Seconds", 1, 0),
    MINUTES("Minutes", 60, 0),
    HOURS("Hours", 3600, 0),
    HALF_DAYS("HalfDays", 43_200, 0),
    DAYS("Days", 86_400, 0),
    WEEKS("Weeks", 604_800, 0),
    MONTHS("Months", 2_629_746, 0),
    YEARS("Years", 31_556_952, 0);

    private final String title;
    private final Duration duration;

    ChronoUnit(String title, long seconds, int nanos) {
        this.title = title;
        duration = Duration.ofSeconds(seconds, nanos);
    }

    public Duration getDuration() { return duration; }
    public boolean isDurationEstimated() { return isDateBased(); }
    public boolean isDateBased() { return compareTo(DAYS) >= 0; }
    public boolean isTimeBased() { return !isDateBased(); }
    public long between(Instant start, Instant end) { return start.until(end, this); }
    public String toString() { return title; }
}
