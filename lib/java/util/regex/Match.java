package java.util.regex;

import tamp.internal.Frozen;

/** The outcome of one attempt to match. */
final class Match implements MatchResult {
    private final String text;
    /** A start and an end for each group, or null if the attempt failed. */
    @Frozen private final int[] bounds;
    private final int groupCount;

    Match(String text, int[] bounds, int groupCount) {
        this.text = text;
        this.bounds = bounds;
        this.groupCount = groupCount;
    }

    boolean isFound() { return bounds != null; }

    public int groupCount() { return groupCount; }
    public int start() { return bound(0, 0, "No match available"); }
    public int end() { return bound(0, 1, "No match available"); }
    public int start(int group) { return bound(group, 0, "No match available"); }
    public int end(int group) { return bound(group, 1, "No match available"); }
    public String group() { return group(0); }

    public String group(int group) {
        int start = bound(group, 0, "No match found");
        return start < 0 ? null : text.substring(start, bounds[2 * group + 1]);
    }

    private int bound(int group, int side, String complaint) {
        if (bounds == null) throw new IllegalStateException(complaint);
        if (group < 0 || group > groupCount) throw new IndexOutOfBoundsException("No group " + group);
        return bounds[2 * group + side];
    }
}
