package java.util.regex;

/** Part of a pattern in PCRE2's syntax, with bounds on how many characters it matches. */
final class Fragment {
    static final int UNBOUNDED = 1 << 16;

    final String text;
    final int shortest;
    final int longest;

    Fragment(String text, long shortest, long longest) {
        this.text = text;
        this.shortest = shortest < UNBOUNDED ? (int) shortest : UNBOUNDED;
        this.longest = longest < UNBOUNDED ? (int) longest : UNBOUNDED;
    }

    static Fragment character(String text) { return new Fragment(text, 1, 1); }
    static Fragment assertion(String text) { return new Fragment(text, 0, 0); }

    Fragment within(String opening) { return new Fragment(opening + text + ")", shortest, longest); }
}
