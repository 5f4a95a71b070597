// String searches, slices, compares and reshapes text, and names the bounds that a call breaks.
import java.util.function.Supplier;

class Main {
    public static void main(String[] args) {
        String s = "banana";
        for (int from = -1; from < 8; from += 2) {
            print(s.indexOf('a', from), s.lastIndexOf('a', from), s.indexOf("an", from), s.lastIndexOf("an", from));
            print(s.indexOf("", from), s.lastIndexOf("", from), s.startsWith("an", from), s.startsWith("", from));
        }
        print(s.hashCode(), "".hashCode(), s.compareTo("band"), s.compareTo("ban"), s.compareToIgnoreCase("BANDS"));
        print(s.replace("", "-"), "".replace("", "x"), s.replace("ana", "_"), s.replace('a', 'o'), s.replace("a", ""));
        print(s.repeat(2), s.repeat(0), s.concat("s"), s.endsWith("bananas"), s.contains("nan"), s.substring(6));
        print(s.regionMatches(true, 1, "xANA", 1, 3), s.regionMatches(4, "nab", 0, 3), s.equalsIgnoreCase(null));
        print(" \t a b\n".trim(), "\u2003a\u2003".strip(), " a ".stripLeading(), " a ".stripTrailing(), " ".isBlank());
        print("a\r\n b\r\rc".indent(2), "  a\n b\n".indent(-1), "  a".indent(Integer.MIN_VALUE), "".indent(3));
        print("  a\n   b \n\n  ".stripIndent(), "  a\n  b\n".stripIndent(), "\\t\\101\\477\\s\\\nx".translateEscapes());
        print(String.join(",", "a", null, "c"), String.join(","), String.valueOf(new char[] {'a', 'b', 'c'}, 1, 2));
        print("stra\u00dfe \ufb01".toUpperCase(), "\u039f\u03a3 \u03a3 \u0130".toLowerCase(), s.toLowerCase() == s);
        String wide = new String(new int[] {'a', 0x1F600, 'b'}, 0, 3);
        print(wide.length(), wide.codePointAt(1), wide.codePointAt(2), wide.codePointBefore(3), wide.indexOf(0x1F600));
        print(wide.codePointCount(0, 4), wide.codePointCount(0, 2), wide.offsetByCodePoints(4, -2));
        show(() -> s.charAt(6));
        show(() -> s.charAt(-1));
        show(() -> s.substring(7));
        show(() -> s.substring(3, 2));
        show(() -> s.repeat(-1));
        show(() -> s.codePointAt(6));
        show(() -> s.codePointBefore(0));
        show(() -> s.offsetByCodePoints(0, 7));
        show(() -> new String(new char[2], 1, 2));
        show(() -> new String(new int[] {-1}, 0, 1));
        show(() -> "\\q".translateEscapes());
    }

    static void show(Supplier<Object> call) {
        try {
            System.out.println(call.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append('[').append(value).append(']');
        System.out.println(line);
    }
}
