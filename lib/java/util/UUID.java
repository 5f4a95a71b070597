package java.util;

import java.io.Serializable;
import tamp.internal.Md5;
import tamp.internal.ThreadRandom;

public final class UUID implements Comparable<UUID>, Serializable {
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    /** Unlike the JDK's, these do not come from a secure generator, so they must not serve as secrets. */
    public static UUID randomUUID() { return ofVersion(4, ThreadRandom.nextLong(), ThreadRandom.nextLong()); }

    public static UUID nameUUIDFromBytes(byte[] name) {
        int[] digest = Md5.digest(name);
        return ofVersion(3, bigEndian(digest[0], digest[1]), bigEndian(digest[2], digest[3]));
    }

    private static long bigEndian(int first, int second) {
        return Long.reverseBytes((long) second << 32 | first & 0xFFFFFFFFL);
    }

    private static UUID ofVersion(int version, long high, long low) {
        return new UUID(high & ~0xF000L | version << 12, low & -1L >>> 2 | Long.MIN_VALUE);
    }

    public static UUID fromString(String text) {
        if (text.length() > 36) throw new IllegalArgumentException("UUID string too large");
        String[] groups = new String[5];
        for (int i = 0, start = 0; i < groups.length; start += groups[i++].length() + 1) {
            int dash = text.indexOf('-', start);
            boolean isLast = i == groups.length - 1;
            if (isLast != (dash < 0)) throw new IllegalArgumentException("Invalid UUID string: " + text);
            groups[i] = text.substring(start, isLast ? text.length() : dash);
        }
        return new UUID(parse(groups[0], 8) << 32 | parse(groups[1], 4) << 16 | parse(groups[2], 4),
                parse(groups[3], 4) << 48 | parse(groups[4], 12));
    }

    private static long parse(String group, int digits) { return Long.parseLong(group, 16) & (1L << 4 * digits) - 1; }

    private static String hex(long bits, int digits) {
        long marker = 1L << 4 * digits;
        return Long.toHexString(marker | bits & marker - 1).substring(1);
    }

    public long getMostSignificantBits() { return high; }
    public long getLeastSignificantBits() { return low; }
    public int version() { return (int) (high >> 12) & 0xF; }
    public int variant() { return low >= 0 ? 0 : low << 1 >= 0 ? 2 : (int) (low >>> 61); }
    public long timestamp() { return (timeBased().high & 0xFFF) << 48 | (high >> 16 & 0xFFFF) << 32 | high >>> 32; }
    public int clockSequence() { return (int) (timeBased().low >>> 48) & 0x3FFF; }
    public long node() { return timeBased().low & 0xFFFFFFFFFFFFL; }

    private UUID timeBased() {
        if (version() != 1) throw new UnsupportedOperationException("Not a time-based UUID");
        return this;
    }

    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }

    public boolean equals(Object other) { return other instanceof UUID uuid && high == uuid.high && low == uuid.low; }
    public int hashCode() { return Long.hashCode(high ^ low); }

    public String toString() {
        return hex(high >> 32, 8) + "-" + hex(high >> 16, 4) + "-" + hex(high, 4) + "-" + hex(low >> 48, 4) + "-"
                + hex(low, 12);
    }
}
