package java.util;

/** One %[position$][flags][width][.precision]conversion of a format string. */
final class FormatSpecifier {
    /** Bit i of `flags` stands for character i. The caret marks a conversion that was written in upper case. */
    private static final String FLAGS = "-^#+ 0,(<";
    private static final int ABSENT = -1;

    private final String format;
    private int flags;
    final int start;
    int end;
    int position = ABSENT;
    int width;
    int precision = ABSENT;
    /** In lower case. */
    char conversion;
    FormatSpecifier next;

    /** The first of a chain, or null. All are checked before anything is printed. */
    static FormatSpecifier parse(String format) {
        FormatSpecifier first = null;
        FormatSpecifier last = null;
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', last.end)) {
            FormatSpecifier specifier = new FormatSpecifier(format, at);
            if (last == null) first = specifier;
            else last.next = specifier;
            last = specifier;
        }
        return first;
    }

    private FormatSpecifier(String format, int start) {
        this.format = format;
        this.start = start;
        end = start + 1;
        readPosition();
        for (; peek() != '^' && FLAGS.indexOf(peek()) >= 0; end++) {
            if (has(peek())) throw new DuplicateFormatFlagsException(String.valueOf(peek()));
            flags |= bit(peek());
        }
        width = readNumber();
        if (peek() == '.') {
            end++;
            precision = readNumber();
            if (precision == ABSENT) throw malformed();
        }
        readConversion();
        check();
    }

    private char peek() { return end < format.length() ? format.charAt(end) : 0; }

    /** Gives Integer.MIN_VALUE for one that is too large. */
    private int readNumber() {
        long number = ABSENT;
        for (; peek() >= '0' && peek() <= '9'; end++) {
            if (number <= Integer.MAX_VALUE) number = (number < 0 ? 0 : 10 * number) + peek() - '0';
        }
        return number > Integer.MAX_VALUE ? Integer.MIN_VALUE : (int) number;
    }

    private void readPosition() {
        int number = readNumber();
        if (number == ABSENT || peek() != '$') {
            end = start + 1;
            return;
        }
        if (number <= 0) throw new IllegalFormatArgumentIndexException(number);
        position = number;
        end++;
    }

    private void readConversion() {
        char letter = peek();
        if (letter != '%' && ((letter | 0x20) < 'a' || (letter | 0x20) > 'z')) throw malformed();
        if ("bBhHsScCdoxXeEfgGaAn%".indexOf(letter) < 0) throw new UnknownFormatConversionException("" + letter);
        conversion = (char) (letter | 0x20);
        if (conversion != letter) flags |= bit('^');
        end++;
    }

    private IllegalFormatException malformed() {
        char blamed = start + 1 < format.length() ? format.charAt(start + 1) : '%';
        return new UnknownFormatConversionException("" + blamed);
    }

    private void check() {
        if (width < ABSENT) throw new IllegalFormatWidthException(width);
        if (precision < ABSENT) throw new IllegalFormatPrecisionException(precision);
        switch (conversion) {
            case 'b', 'h', 's' -> checkGeneral();
            case 'c' -> checkCharacter();
            case 'n', '%' -> checkText();
            default -> checkNumeric();
        }
    }

    private void checkGeneral() {
        if (conversion != 's') forbid("#");
        requireWidthFor('-');
        forbid("+ 0,(");
    }

    private void checkCharacter() {
        forbidPrecision();
        forbid("#+ 0,(");
        requireWidthFor('-');
    }

    private void checkText() {
        forbidPrecision();
        if (conversion == 'n' && width != ABSENT) throw new IllegalFormatWidthException(width);
        if (flags != 0 && (conversion == 'n' || flags != bit('-'))) throw new IllegalFormatFlagsException(spell(flags));
        requireWidthFor('-');
    }

    private void checkNumeric() {
        requireWidthFor('-');
        requireWidthFor('0');
        if (has('+') && has(' ') || has('-') && has('0')) throw new IllegalFormatFlagsException(spell(flags));
        if (isIntegral()) forbidPrecision();
        switch (conversion) {
            case 'd', 'g' -> forbid("#");
            case 'o', 'x', 'e' -> forbid(",");
            case 'a' -> forbid("(,");
            default -> {}
        }
    }

    void forbid(String forbidden) {
        for (int i = 0; flags != 0 && i < forbidden.length(); i++) {
            char flag = forbidden.charAt(i);
            if (has(flag)) throw new FormatFlagsConversionMismatchException(String.valueOf(flag), conversion);
        }
    }

    private void forbidPrecision() {
        if (precision != ABSENT) throw new IllegalFormatPrecisionException(precision);
    }

    private void requireWidthFor(char flag) {
        if (width == ABSENT && has(flag)) throw new MissingFormatWidthException(describe());
    }

    private static int bit(char flag) { return 1 << FLAGS.indexOf(flag); }

    boolean has(char flag) { return flags != 0 && (flags & bit(flag)) != 0; }
    boolean takesValue() { return conversion != 'n' && conversion != '%'; }
    boolean isIntegral() { return conversion == 'd' || conversion == 'o' || conversion == 'x'; }
    int formattableFlags() { return flags; }

    String justify(String text) {
        if (text.length() >= width) return text;
        String padding = " ".repeat(width - text.length());
        return has('-') ? text.concat(padding) : padding.concat(text);
    }

    String describe() {
        return "%" + spell(flags & ~bit('^')) + (position > 0 && !has('<') ? position + "$" : "")
                + (width == ABSENT ? "" : "" + width) + (precision == ABSENT ? "" : "." + precision)
                + format.charAt(end - 1);
    }

    private static String spell(int flags) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < FLAGS.length(); i++) {
            if ((flags >> i & 1) != 0) text.append(FLAGS.charAt(i));
        }
        return text.toString();
    }
}
