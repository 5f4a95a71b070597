// Duration and Instant do arithmetic and speak ISO 8601.
import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.Callable;

class Main {
    public static void main(String[] args) throws Exception {
        for (String text : "PT0S P2DT3H4M pt-0.5s -PT1H-30M PT1,25S P PT P1Y PT1.S".split(" ")) {
            show(() -> Duration.parse(text));
        }
        show(() -> all(Instant.EPOCH, Instant.MIN, Instant.MAX, Instant.parse("2024-02-29T12:00:00.5+01:00")));
        show(() -> Instant.parse("2023-02-29T00:00:00Z"));
        show(() -> Instant.MAX.plusNanos(1));
        show(() -> Instant.EPOCH.plus(1, ChronoUnit.YEARS));
        show(() -> Duration.of(1, ChronoUnit.WEEKS));
        show(() -> Duration.ofDays(Long.MAX_VALUE));
        show(() -> Duration.ZERO.dividedBy(0));
        show(() -> Instant.now().isAfter(Instant.EPOCH));
        for (int i = 0; i < 500; i++) {
            Duration d = Duration.ofNanos(random.nextLong() >> random.nextInt(50));
            Instant t = Instant.ofEpochMilli(random.nextLong() >> 14 + random.nextInt(30));
            ChronoUnit unit = ChronoUnit.values()[random.nextInt(8)];
            int n = random.nextInt(199) - 99 | 1;
            mix(d, () -> all(d.toMillis(), d.toNanos(), d.toDaysPart(), d.toHoursPart(), d.toMinutesPart(),
                    d.toSecondsPart(),
                    d.toMillisPart(), d.abs(), d.hashCode(), d.multipliedBy(n), d.dividedBy(n), d.truncatedTo(unit),
                    d.plus(n, unit), d.minusHours(n), d.withNanos(5), Duration.parse(d.toString()).equals(d)));
            mix(t, () -> all(t.plus(d), t.minus(n, unit), t.truncatedTo(unit), t.plus(d).toEpochMilli(), t.hashCode(),
                    Duration.between(t, Instant.EPOCH), ChronoUnit.HOURS.between(t, t.minus(d)),
                    Instant.parse(t.toString())));
        }
        System.out.println(digest);
    }

    static final Random random = new Random(17);
    static long digest;

    static void mix(Object input, Callable<Object> call) { digest = 31 * digest + (input + outcome(call)).hashCode(); }
    static <T> T pick(T[] choices) { return choices[random.nextInt(choices.length)]; }

    static void show(Callable<Object> call) { System.out.println(outcome(call)); }

    static String outcome(Callable<Object> call) {
        try {
            Object result = call.call();
            return result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
        } catch (Exception e) {
            return e.toString();
        }
    }

    static Object[] all(Object... values) { return values; }
}
