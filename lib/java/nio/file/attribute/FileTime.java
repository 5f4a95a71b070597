package java.nio.file.attribute;

import java.util.concurrent.TimeUnit;

/** Kept to the millisecond. */
public final class FileTime implements Comparable<FileTime> {
    private static final long MILLIS_PER_DAY = 86_400_000;

    private final long millis;

    private FileTime(long millis) { this.millis = millis; }

    public static FileTime fromMillis(long millis) { return new FileTime(millis); }
    public static FileTime from(long value, TimeUnit unit) { return new FileTime(unit.toMillis(value)); }

    public long toMillis() { return millis; }
    public long to(TimeUnit unit) { return unit.convert(millis, TimeUnit.MILLISECONDS); }
    public int compareTo(FileTime other) { return Long.compare(millis, other.millis); }
    public boolean equals(Object other) { return other instanceof FileTime time && millis == time.millis; }
    public int hashCode() { return Long.hashCode(millis); }

    public String toString() {
        long time = Math.floorMod(millis, MILLIS_PER_DAY);
        String fraction = String.format(".%03d", time % 1000);
        while (fraction.endsWith("0") || fraction.equals(".")) fraction = fraction.substring(0, fraction.length() - 1);
        return date(Math.floorDiv(millis, MILLIS_PER_DAY))
                + String.format("T%02d:%02d:%02d%sZ", time / 3_600_000, time / 60_000 % 60, time / 1000 % 60, fraction);
    }

    /** Counts in eras of 400 years that start in March, which puts each leap day last. */
    private static String date(long epochDay) {
        long day = Math.floorMod(epochDay + 719_468, 146_097);
        long year = (day - day / 1460 + day / 36_524 - day / 146_096) / 365;
        long dayOfYear = day - (365 * year + year / 4 - year / 100);
        long month = (5 * dayOfYear + 2) / 153;
        year += 400 * Math.floorDiv(epochDay + 719_468, 146_097) + month / 10;
        return String.format("%04d-%02d-%02d", year, (month + 2) % 12 + 1, dayOfYear - (153 * month + 2) / 5 + 1);
    }
}
