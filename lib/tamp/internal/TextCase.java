package tamp.internal;

/** Changes and ignores the case of strings, in no particular locale. */
public final class TextCase {
    private static final int DOTTED_CAPITAL_I = 0x130, CAPITAL_SIGMA = 0x3A3;
    private static final char COMBINING_DOT = 0x307, FINAL_SIGMA = 0x3C2;

    private TextCase() {}

    public static String upper(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            String expansion = c < 128 ? null : upperExpansion(c);
            if (expansion != null) result.append(expansion);
            else append(result, Character.toUpperCase(c));
            i += Character.charCount(c);
        }
        return sameIfEqual(text, result.toString());
    }

    public static String lower(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c == DOTTED_CAPITAL_I) result.append('i').append(COMBINING_DOT);
            else if (c == CAPITAL_SIGMA && endsWord(text, i)) result.append(FINAL_SIGMA);
            else append(result, Character.toLowerCase(c));
            i += Character.charCount(c);
        }
        return sameIfEqual(text, result.toString());
    }

    public static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; ) {
            int x = a.codePointAt(i);
            int y = b.codePointAt(i);
            if (x != y && fold(x) != fold(y)) return fold(x) - fold(y);
            i += Character.charCount(x);
        }
        return a.length() - b.length();
    }

    private static int fold(int c) { return Character.toLowerCase(Character.toUpperCase(c)); }

    private static String sameIfEqual(String original, String changed) {
        return original.equals(changed) ? original : changed;
    }

    private static void append(StringBuilder text, int c) {
        if (Character.isBmpCodePoint(c)) text.append((char) c);
        else text.appendCodePoint(c);
    }

    private static boolean endsWord(String text, int index) {
        return index > 0 && isCased(text.codePointBefore(index))
                && (index + 1 == text.length() || !isCased(text.codePointAt(index + 1)));
    }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }

    /** The capitals of letters that have no single one, except for polytonic Greek and Armenian ligatures. */
    private static String upperExpansion(int c) {
        return switch (c) {
            case 0xDF -> "SS";
            case 0x149 -> "\u02BCN";
            case 0x1F0 -> "J\u030C";
            case 0x390 -> "\u0399\u0308\u0301";
            case 0x3B0 -> "\u03A5\u0308\u0301";
            case 0x587 -> "\u0535\u0552";
            case 0x1E96 -> "H\u0331";
            case 0x1E97 -> "T\u0308";
            case 0x1E98 -> "W\u030A";
            case 0x1E99 -> "Y\u030A";
            case 0x1E9A -> "A\u02BE";
            case 0xFB00 -> "FF";
            case 0xFB01 -> "FI";
            case 0xFB02 -> "FL";
            case 0xFB03 -> "FFI";
            case 0xFB04 -> "FFL";
            case 0xFB05, 0xFB06 -> "ST";
            default -> null;
        };
    }
}
