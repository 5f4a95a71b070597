package java.util.regex;

/** A position in a Java regular expression and the flags in force there. It reads what spells a single character. */
final class RegexReader {
    static final int END = -1;

    private final String source;
    /** The source with each quoted character escaped instead. */
    private final String text;
    int at;
    int flags;

    RegexReader(String source, int flags) {
        this.source = source;
        this.flags = flags;
        text = has(Pattern.LITERAL) ? escaped(source) : unquoted(source);
    }

    static boolean isDigit(int c) { return c >= '0' && c <= '9'; }
    static boolean isLetter(int c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

    private static String unquoted(String source) {
        if (!source.contains("\\Q")) return source;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < source.length(); ) {
            if (source.startsWith("\\Q", i)) {
                int end = source.indexOf("\\E", i + 2);
                if (end < 0) end = source.length();
                text.append(escaped(source.substring(i + 2, end)));
                i = end + 2;
            } else {
                if (source.charAt(i) == '\\' && i + 1 < source.length()) text.append(source.charAt(i++));
                text.append(source.charAt(i++));
            }
        }
        return text.toString();
    }

    private static String escaped(String literal) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < literal.length(); i++) {
            char c = literal.charAt(i);
            text.append(isDigit(c) ? "\\x3" : c < 128 && !isLetter(c) ? "\\" : "").append(c);
        }
        return text.toString();
    }

    boolean has(int flag) { return (flags & flag) != 0; }
    int peekRaw(int ahead) { return at + ahead < text.length() ? text.codePointAt(at + ahead) : END; }

    /** Skips what the COMMENTS flag ignores. */
    int peek() {
        boolean isInComment = false;
        for (; has(Pattern.COMMENTS) && at < text.length(); at++) {
            char c = text.charAt(at);
            isInComment = c == '#' || isInComment && c != '\n' && (c != '\r' || has(Pattern.UNIX_LINES));
            if (!isInComment && c != ' ' && (c < '\t' || c > '\r')) break;
        }
        return peekRaw(0);
    }

    int next() {
        peek();
        return nextRaw();
    }

    int nextRaw() {
        int c = peekRaw(0);
        at += c > 0xFFFF ? 2 : 1;
        return c;
    }

    boolean take(char c) {
        if (peek() != c) return false;
        at++;
        return true;
    }

    /** Blames the character that was read last. */
    PatternSyntaxException error(String description) { return errorAt(at - 1, description); }
    PatternSyntaxException errorAt(int index, String what) { return new PatternSyntaxException(what, source, index); }

    /** The character that a backslash, this letter and what follows them stand for. */
    int escapedCharacter(int letter) {
        if (letter == END) throw error("Unexpected internal error");
        int control = "tnrfae".indexOf(letter);
        if (control >= 0) return "\t\n\r\f\007\033".charAt(control);
        if (letter == '0') return octal();
        if (letter == 'x') return take('{') ? bracedHex() : hex(2, "Illegal hexadecimal escape sequence");
        if (letter == 'u') return unicode();
        if (letter == 'c' && peek() == END) throw error("Illegal control escape sequence");
        if (letter == 'c') return next() ^ 64;
        if (isLetter(letter) || isDigit(letter)) throw error("Illegal/unsupported escape sequence");
        return letter;
    }

    private int octal() {
        int value = next() - '0';
        if (value < 0 || value > 7) throw error("Illegal octal escape sequence");
        for (int i = 1; i < 3 && value < 32 && peek() >= '0' && peek() <= '7'; i++) value = 8 * value + next() - '0';
        return value;
    }

    private static int hexDigit(int c) {
        return isDigit(c) ? c - '0' : isLetter(c) && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : -1;
    }

    private int hex(int count, String complaint) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            int digit = hexDigit(next());
            if (digit < 0) throw error(complaint);
            value = 16 * value + digit;
        }
        return value;
    }

    private int bracedHex() {
        if (hexDigit(peek()) < 0) throw error("Illegal hexadecimal escape sequence");
        int value = 0;
        while (hexDigit(peek()) >= 0) {
            value = 16 * value + hexDigit(next());
            if (value > Character.MAX_CODE_POINT) throw error("Hexadecimal codepoint is too big");
        }
        if (next() != '}') throw error("Unclosed hexadecimal escape sequence");
        return value;
    }

    private int unicode() {
        char first = (char) hex(4, "Illegal Unicode escape sequence");
        int after = at;
        if (Character.isHighSurrogate(first) && take('\\') && take('u')) {
            char second = (char) hex(4, "Illegal Unicode escape sequence");
            if (Character.isLowSurrogate(second)) return Character.toCodePoint(first, second);
        }
        at = after;
        return first;
    }

    /** Reads through the closing angle bracket. */
    String groupName() {
        StringBuilder name = new StringBuilder();
        int c = next();
        if (!isLetter(c)) throw error("capturing group name does not start with a Latin letter");
        for (; isLetter(c) || isDigit(c); c = next()) name.append((char) c);
        if (c != '>') throw error("named capturing group is missing trailing '>'");
        return name.toString();
    }

    /** What follows \p: one letter, or a name in braces. */
    String propertyName() {
        if (!take('{')) {
            int letter = next();
            return String.valueOf(letter == END ? 0 : (char) letter);
        }
        int start = at;
        int end = text.indexOf('}', start);
        if (end < 0) throw errorAt(text.length(), "Unclosed character family");
        at = end + 1;
        if (end == start) throw error("Empty character family");
        return text.substring(start, end);
    }
}
