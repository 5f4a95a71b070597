package tamp.internal;

/** Interprets the escape sequences of string literals (JLS 3.10.7). */
public final class TextEscapes {
    private static final String NAMES = "btnfrs\"'\\";
    private static final String MEANINGS = "\b\t\n\f\r \"'\\";

    private TextEscapes() {}

    public static String translate(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at++);
            if (c == '\\') at = appendEscape(text, at, result);
            else result.append(c);
        }
        return result.toString();
    }

    /** Takes the position after a backslash and returns the one after its sequence. */
    private static int appendEscape(String text, int at, StringBuilder result) {
        char c = at < text.length() ? text.charAt(at) : 0;
        if (isOctal(c)) return appendOctal(text, at, result);
        if (c == '\n' || c == '\r') return at + (text.startsWith("\r\n", at) ? 2 : 1);
        int index = NAMES.indexOf(c);
        if (index < 0) {
            String code = Integer.toHexString(0x10000 + c).substring(1).toUpperCase();
            throw new IllegalArgumentException("Invalid escape sequence: \\" + c + " \\\\" + "u" + code);
        }
        result.append(MEANINGS.charAt(index));
        return at + 1;
    }

    private static int appendOctal(String text, int at, StringBuilder result) {
        int limit = Math.min(text.length(), at + (text.charAt(at) <= '3' ? 3 : 2));
        int value = 0;
        while (at < limit && isOctal(text.charAt(at))) value = 8 * value + text.charAt(at++) - '0';
        result.append((char) value);
        return at;
    }

    private static boolean isOctal(char c) { return c >= '0' && c <= '7'; }
}
