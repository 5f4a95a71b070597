package java.util.regex;

/** A set of characters in PCRE2's syntax. What its brackets cannot say is said with lookahead. */
final class CharSet {
    static final String ANY = "[\\s\\S]";

    /** What goes between brackets, or else an expression that matches one character. */
    private final String text;
    private final boolean isItems;

    private CharSet(String text, boolean isItems) {
        this.text = text;
        this.isItems = isItems;
    }

    static CharSet of(String items) { return new CharSet(items, true); }

    /** With the other case of any ASCII letters, if asked. Surrogates are left out, since PCRE2 matches none. */
    static CharSet range(int low, int high, boolean ignoresAsciiCase) {
        String items = span(low, Math.min(high, 0xD7FF), 0) + span(Math.max(low, 0xE000), high, 0);
        if (!ignoresAsciiCase) return of(items);
        return of(items + span(Math.max(low, 'a'), Math.min(high, 'z'), 'A' - 'a')
                + span(Math.max(low, 'A'), Math.min(high, 'Z'), 'a' - 'A'));
    }

    private static String span(int low, int high, int shift) {
        return low > high ? "" : low == high ? spell(low + shift) : spell(low + shift) + "-" + spell(high + shift);
    }

    static String spell(int c) {
        boolean isPlain = RegexReader.isLetter(c) || RegexReader.isDigit(c);
        return isPlain ? String.valueOf((char) c) : "\\x{" + Integer.toHexString(c) + "}";
    }

    CharSet or(CharSet other) {
        if (isItems && other.isItems) return of(text.concat(other.text));
        return new CharSet("(?>" + expression() + "|" + other.expression() + ")", false);
    }

    CharSet and(CharSet other) { return new CharSet("(?:(?=" + expression() + ")" + other.expression() + ")", false); }

    CharSet complement() {
        if (isItems && !text.isEmpty()) return new CharSet("[^" + text + "]", false);
        return new CharSet("(?:(?!" + expression() + ")" + ANY + ")", false);
    }

    String expression() { return !isItems ? text : text.isEmpty() ? "[^\\s\\S]" : "[" + text + "]"; }
}
