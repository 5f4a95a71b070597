package java.io;

import java.util.Objects;

public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;
    private static final int NOTHING = -4;

    // What a character can be. Only the first two combine.
    private static final int LETTER = 1, DIGIT = 2, SPACE = 4, QUOTE = 8, COMMENT = 16;

    public int ttype = NOTHING;
    public String sval;
    public double nval;

    private final byte[] kinds = new byte[256];
    private Reader reader;
    private InputStream stream;
    /** A character that was read but belongs to no token yet. */
    private int ahead = NOTHING;
    private boolean afterReturn;
    private boolean pushedBack;
    private int line = 1;
    private boolean reportsLineEnds;
    private boolean lowersCase;
    private boolean hasLineComments;
    private boolean hasBlockComments;

    private StreamTokenizer() {
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(160, 255);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    public StreamTokenizer(Reader reader) {
        this();
        this.reader = Objects.requireNonNull(reader);
    }

    @Deprecated
    public StreamTokenizer(InputStream stream) {
        this();
        this.stream = Objects.requireNonNull(stream);
    }

    public void resetSyntax() { ordinaryChars(0, 255); }
    public void wordChars(int low, int high) { classify(low, high, ~0, LETTER); }
    public void whitespaceChars(int low, int high) { classify(low, high, 0, SPACE); }
    public void ordinaryChars(int low, int high) { classify(low, high, 0, 0); }
    public void ordinaryChar(int c) { classify(c, c, 0, 0); }
    public void commentChar(int c) { classify(c, c, 0, COMMENT); }
    public void quoteChar(int c) { classify(c, c, 0, QUOTE); }
    public void eolIsSignificant(boolean flag) { reportsLineEnds = flag; }
    public void slashStarComments(boolean flag) { hasBlockComments = flag; }
    public void slashSlashComments(boolean flag) { hasLineComments = flag; }
    public void lowerCaseMode(boolean flag) { lowersCase = flag; }
    public int lineno() { return line; }
    public void pushBack() { pushedBack = ttype != NOTHING; }

    public void parseNumbers() {
        classify('0', '9', ~0, DIGIT);
        classify('-', '.', ~0, DIGIT);
    }

    private void classify(int low, int high, int kept, int added) {
        for (int c = Math.max(0, low); c <= Math.min(high, 255); c++) kinds[c] = (byte) (kinds[c] & kept | added);
    }

    public int nextToken() throws IOException {
        if (!pushedBack) {
            sval = null;
            do {
                ttype = scan(take());
            } while (ttype == NOTHING);
        }
        pushedBack = false;
        return ttype;
    }

    /** Gives NOTHING for space and comments. */
    private int scan(int c) throws IOException {
        boolean completesLineEnd = afterReturn && c == '\n';
        afterReturn = false;
        if (completesLineEnd) return NOTHING;
        if (c < 0) return TT_EOF;
        if (is(c, SPACE)) return scanSpace(c);
        if (is(c, DIGIT)) return scanNumber(c);
        if (is(c, LETTER)) return scanWord(c);
        if (is(c, QUOTE)) return scanQuoted(c);
        if (c == '/' && hasBlockComments && accept('*')) return skipBlockComment();
        if (c == '/' && hasLineComments && accept('/') || is(c, COMMENT)) return skipLine();
        return c;
    }

    private int scanSpace(int c) {
        if (!isLineEnd(c)) return NOTHING;
        line++;
        afterReturn = c == '\r';
        return reportsLineEnds ? TT_EOL : NOTHING;
    }

    private int scanNumber(int c) throws IOException {
        boolean negative = c == '-';
        if (!negative) ahead = c;
        else if (peek() != '.' && !isDigit(peek(), 10)) return '-';
        double digits = 0;
        double scale = 1;
        while (isDigit(peek(), 10)) digits = digits * 10 + (take() - '0');
        if (accept('.')) {
            for (; isDigit(peek(), 10); scale *= 10) digits = digits * 10 + (take() - '0');
        }
        nval = (negative ? -digits : digits) / scale;
        return TT_NUMBER;
    }

    private int scanWord(int first) throws IOException {
        StringBuilder word = new StringBuilder().append((char) first);
        while (is(peek(), LETTER | DIGIT)) word.append((char) take());
        sval = lowersCase ? word.toString().toLowerCase() : word.toString();
        return TT_WORD;
    }

    private int scanQuoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        while (!accept(quote) && peek() >= 0 && !isLineEnd(peek())) {
            text.append((char) (accept('\\') ? escape() : take()));
        }
        sval = text.toString();
        return quote;
    }

    private int escape() throws IOException {
        int c = take();
        if (!isDigit(c, 8)) {
            int named = "abfnrtv".indexOf(c);
            return named < 0 ? c : "\007\b\f\n\r\t\013".charAt(named);
        }
        int value = c - '0';
        for (int more = c <= '3' ? 2 : 1; more > 0 && isDigit(peek(), 8); more--) value = value * 8 + take() - '0';
        return value;
    }

    private int skipLine() throws IOException {
        while (peek() >= 0 && !isLineEnd(peek())) take();
        return NOTHING;
    }

    private int skipBlockComment() throws IOException {
        for (int c; (c = take()) >= 0; ) {
            if (c == '*' && accept('/')) return NOTHING;
            if (isLineEnd(c)) line++;
            if (c == '\r') accept('\n');
        }
        return TT_EOF;
    }

    private int peek() throws IOException {
        if (ahead == NOTHING) ahead = reader != null ? reader.read() : stream.read();
        return ahead;
    }

    private int take() throws IOException {
        int c = peek();
        ahead = NOTHING;
        return c;
    }

    private boolean accept(int c) throws IOException { return peek() == c && take() == c; }
    private boolean is(int c, int kind) { return c >= 0 && ((c < kinds.length ? kinds[c] : LETTER) & kind) != 0; }
    private static boolean isDigit(int c, int radix) { return c >= '0' && c < '0' + radix; }
    private static boolean isLineEnd(int c) { return c == '\n' || c == '\r'; }

    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_WORD -> sval;
            case TT_NUMBER -> "n=" + nval;
            case NOTHING -> "NOTHING";
            default -> is(ttype, QUOTE) ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }
}
