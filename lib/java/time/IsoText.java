package java.time;

import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations and instants in the notation of ISO 8601. */
final class IsoText {
    private static final String DURATION = "(?i)([-+])?P(?=.)(?:([-+]?\\d+)D)?"
            + "(?:T(?=.)(?:([-+]?\\d+)H)?(?:([-+]?\\d+)M)?(?:([-+]?\\d+)(?:[.,](\\d{0,9}))?S)?)?";
    private static final String INSTANT = "(?i)(\\d{4}|[-+]\\d{4,10})-(0[1-9]|1[0-2])-(0[1-9]|[1-3]\\d)"
            + "T([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d)(?:\\.(\\d{0,9}))?(?:Z|([-+])([01]\\d):([0-5]\\d))";
    /** From the first of March of year zero to the epoch. */
    private static final long DAYS_TO_EPOCH = 719_468;

    private IsoText() {}

    static String ofDuration(long seconds, int nanos) {
        boolean isNegative = seconds < 0;
        if (isNegative && nanos > 0) {
            seconds++;
            nanos = (int) Duration.BILLION - nanos;
        }
        String text = "PT" + part(seconds / 3600, "H") + part(seconds / 60 % 60, "M");
        if (seconds % 60 == 0 && nanos == 0 && seconds != 0) return text;
        return text + (isNegative ? "-" : "") + Math.abs(seconds % 60) + fraction(nanos, 1) + "S";
    }

    static String ofInstant(long seconds, int nanos) {
        long time = Math.floorMod(seconds, Duration.DAY);
        return date(Math.floorDiv(seconds, Duration.DAY)) + "T" + padded(time / 3600, 2)
                + ":" + padded(time / 60 % 60, 2) + ":" + padded(time % 60, 2) + fraction(nanos, 3) + "Z";
    }

    static Duration parseDuration(CharSequence text) {
        Matcher parts = Pattern.compile(DURATION).matcher(text);
        if (!parts.matches()) throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
        try {
            long nanos = parts.group(5) != null && parts.group(5).startsWith("-") ? -nanos(parts, 6) : nanos(parts, 6);
            Duration duration = Duration.ofDays(number(parts, 2)).plusHours(number(parts, 3))
                    .plusMinutes(number(parts, 4)).plusSeconds(number(parts, 5)).plusNanos(nanos);
            return "-".equals(parts.group(1)) ? duration.negated() : duration;
        } catch (ArithmeticException | NumberFormatException e) {
            throw new DateTimeParseException("Text cannot be parsed to a Duration: overflow", text, 0);
        }
    }

    static Instant parseInstant(CharSequence text) {
        Matcher parts = Pattern.compile(INSTANT).matcher(text);
        if (parts.matches()) {
            long year = number(parts, 1);
            long month = number(parts, 2);
            long day = firstDay(year, month) + number(parts, 3) - 1;
            long offset = ("-".equals(parts.group(8)) ? -60 : 60) * (60 * number(parts, 9) + number(parts, 10));
            long time = 3600 * number(parts, 4) + 60 * number(parts, 5) + number(parts, 6) - offset;
            if (day < firstDay(year, month + 1)) {
                return Instant.ofEpochSecond(day * Duration.DAY + time, nanos(parts, 7));
            }
        }
        throw new DateTimeParseException("Text '" + text + "' could not be parsed at index 0", text, 0);
    }

    /** Counted from the epoch. Years that start in March have their leap day at the end. */
    private static long firstDay(long year, long month) {
        if (month < 3) return firstDay(year - 1, month + 12);
        long leapDays = Math.floorDiv(year, 4) - Math.floorDiv(year, 100) + Math.floorDiv(year, 400);
        return 365 * year + leapDays + (153 * (month - 3) + 2) / 5 - DAYS_TO_EPOCH;
    }

    private static String date(long day) {
        long year = 1972 + Math.floorDiv(400 * day, 146_097);
        while (firstDay(year, 1) > day) year--;
        int month = 12;
        while (firstDay(year, month) > day) month--;
        return (year < 0 ? "-" : year > 9999 ? "+" : "") + padded(Math.abs(year), 4) + "-" + padded(month, 2) + "-"
                + padded(day - firstDay(year, month) + 1, 2);
    }

    private static String part(long amount, String unit) { return amount == 0 ? "" : amount + unit; }

    private static String padded(long number, int width) {
        String digits = String.valueOf(number);
        return "0".repeat(Math.max(width - digits.length(), 0)) + digits;
    }

    /** Drops trailing zeros, that many at a time. */
    private static String fraction(int nanos, int step) {
        if (nanos == 0) return "";
        String digits = padded(nanos, 9);
        while (digits.endsWith("0".repeat(step))) digits = digits.substring(0, digits.length() - step);
        return "." + digits;
    }

    private static long number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }

    private static long nanos(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong((parts.group(group) + "000000000").substring(0, 9));
    }
}
