package tamp.internal;

/** Matching by PCRE2, in its own syntax. */
public final class Pcre {
    /** Modes: ^ or $ does not match at that end of the region, or a match that looks at the end fails. */
    public static final int NOT_AT_START = 1, NOT_AT_END = 2, STOP_AT_END = 4;

    private static final int FIRST_STEPS = 1 << 20;

    private Pcre() {}

    /** Why the pattern does not compile, or null. */
    public static native String regexProblem(String pattern);

    /** As `match`, but gives an empty array if that many steps, an unsigned number, do not settle it. */
    private static native int[] regexMatch(
            String pattern, String text, int from, int to, int start, int mode, int steps);

    /**
     * The bounds of each group in the first match from `start` within the region, or null. A long match goes in ever
     * longer tries, because the polls between them are what lets a doomed transaction or a halting VM give it up.
     */
    public static int[] match(String pattern, String text, int from, int to, int start, int mode) {
        for (long steps = FIRST_STEPS; steps <= 1L << 32; steps *= 4) {
            int[] bounds = regexMatch(pattern, text, from, to, start, mode, (int) (steps - 1));
            if (bounds == null || bounds.length > 0) return bounds;
        }
        throw new StackOverflowError("the regular expression backtracks too much");
    }
}
