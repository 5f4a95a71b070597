package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tamp.internal.LocaleData;

public final class Scanner implements Iterator<String>, Closeable {
    private static final int NO_LIMIT = Integer.MAX_VALUE;

    private final Reader source;
    private final ScannerInput input;
    private ScannerDelimiter delimiter = new ScannerDelimiter();
    private Locale locale = LocaleData.chosenDefault;
    private int radix = 10;
    private boolean isClosed;
    private MatchResult lastMatch;

    public Scanner(Reader source) { this(Objects.requireNonNull(source, "source"), ""); }
    public Scanner(String text) { this((Reader) null, Objects.requireNonNull(text)); }
    public Scanner(InputStream in) { this(new InputStreamReader(in)); }
    public Scanner(InputStream in, Charset charset) { this(new InputStreamReader(in, charset)); }
    public Scanner(InputStream in, String charset) { this(in, Charset.forName(charset)); }
    public Scanner(File file) throws FileNotFoundException { this(new FileInputStream(file)); }
    public Scanner(File file, Charset charset) throws IOException { this(new FileInputStream(file), charset); }
    public Scanner(File file, String charset) throws FileNotFoundException { this(new FileInputStream(file), charset); }
    public Scanner(Path path) throws IOException { this(Files.newInputStream(path)); }
    public Scanner(Path path, Charset charset) throws IOException { this(Files.newInputStream(path), charset); }
    public Scanner(Path path, String charset) throws IOException { this(path, Charset.forName(charset)); }

    private Scanner(Reader source, String text) {
        this.source = source;
        input = new ScannerInput(source, text);
    }

    // Settings

    public Pattern delimiter() { return delimiter.pattern(); }
    public Locale locale() { return locale == null ? Locale.US : locale; }
    public int radix() { return radix; }
    public IOException ioException() { return input.failure; }
    public Scanner useDelimiter(String regex) { return useDelimiter(Pattern.compile(regex)); }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = new ScannerDelimiter.OfPattern(pattern);
        return this;
    }

    public Scanner useLocale(Locale locale) {
        this.locale = Objects.requireNonNull(locale);
        return this;
    }

    public Scanner useRadix(int radix) {
        this.radix = checked(radix);
        return this;
    }

    public Scanner reset() {
        delimiter = new ScannerDelimiter();
        locale = LocaleData.chosenDefault;
        return useRadix(10);
    }

    public void close() {
        try {
            if (!isClosed && source != null) source.close();
        } catch (IOException e) {
            input.failure = e;
        }
        isClosed = true;
    }

    private static int checked(int radix) {
        if (radix < 2 || radix > 36) throw new IllegalArgumentException("radix:" + radix);
        return radix;
    }

    private ScannerInput open() {
        if (isClosed) throw new IllegalStateException("Scanner closed");
        return input;
    }

    // Tokens

    public boolean hasNext() { return open().peek(delimiter.tokenStart(input)) >= 0; }
    public boolean hasNext(String regex) { return hasNext(Pattern.compile(regex)); }
    public boolean hasNext(Pattern pattern) { return has(token -> matching(pattern, token)); }
    public String next() { return take(token -> token); }
    public String next(String regex) { return next(Pattern.compile(regex)); }
    public String next(Pattern pattern) { return take(token -> matching(pattern, token)); }
    public void remove() { throw new UnsupportedOperationException(); }

    public Stream<String> tokens() {
        return Stream.generate(() -> hasNext() ? next() : null).takeWhile(Objects::nonNull);
    }

    public boolean hasNextBoolean() { return has(Scanner::toBoolean); }
    public boolean hasNextByte() { return hasNextByte(radix); }
    public boolean hasNextByte(int radix) { return has(token -> Byte.parseByte(integer(token, radix), radix)); }
    public boolean hasNextShort() { return hasNextShort(radix); }
    public boolean hasNextShort(int radix) { return has(token -> Short.parseShort(integer(token, radix), radix)); }
    public boolean hasNextInt() { return hasNextInt(radix); }
    public boolean hasNextInt(int radix) { return has(token -> Integer.parseInt(integer(token, radix), radix)); }
    public boolean hasNextLong() { return hasNextLong(radix); }
    public boolean hasNextLong(int radix) { return has(token -> Long.parseLong(integer(token, radix), radix)); }
    public boolean hasNextBigInteger() { return hasNextBigInteger(radix); }
    public boolean hasNextBigInteger(int radix) { return has(token -> integer(token, radix)); }
    public boolean hasNextFloat() { return hasNextDouble(); }
    public boolean hasNextDouble() { return has(token -> Double.parseDouble(floating(token))); }
    public boolean hasNextBigDecimal() { return has(token -> new BigDecimal(decimal(token))); }

    public boolean nextBoolean() { return take(Scanner::toBoolean); }
    public byte nextByte() { return nextByte(radix); }
    public byte nextByte(int radix) { return take(token -> Byte.parseByte(integer(token, radix), radix)); }
    public short nextShort() { return nextShort(radix); }
    public short nextShort(int radix) { return take(token -> Short.parseShort(integer(token, radix), radix)); }
    public int nextInt() { return nextInt(radix); }
    public int nextInt(int radix) { return take(token -> Integer.parseInt(integer(token, radix), radix)); }
    public long nextLong() { return nextLong(radix); }
    public long nextLong(int radix) { return take(token -> Long.parseLong(integer(token, radix), radix)); }
    public BigInteger nextBigInteger() { return nextBigInteger(radix); }
    public BigInteger nextBigInteger(int radix) { return take(token -> new BigInteger(integer(token, radix), radix)); }
    public float nextFloat() { return take(token -> Float.parseFloat(floating(token))); }
    public double nextDouble() { return take(token -> Double.parseDouble(floating(token))); }
    public BigDecimal nextBigDecimal() { return take(token -> new BigDecimal(decimal(token))); }

    private boolean has(Function<String, ?> parser) {
        int start = delimiter.tokenStart(open());
        if (input.peek(start) < 0) return false;
        try {
            parser.apply(input.slice(start, delimiter.tokenEnd(input, start)));
            return true;
        } catch (InputMismatchException | NumberFormatException e) {
            return false;
        }
    }

    /** A token of the wrong kind stays, but the delimiter before it is gone. */
    private <T> T take(Function<String, T> parser) {
        lastMatch = null;
        advance(delimiter.tokenStart(open()));
        if (input.peek(0) < 0) throw new NoSuchElementException();
        int end = delimiter.tokenEnd(input, 0);
        try {
            T value = parser.apply(input.slice(0, end));
            advance(end);
            return value;
        } catch (NumberFormatException e) {
            throw new InputMismatchException(e.getMessage());
        }
    }

    private void advance(int distance) { input.position += distance; }

    private String integer(String token, int radix) { return valid(numbers().integer(token, checked(radix))); }
    private String decimal(String token) { return valid(numbers().decimal(token)); }
    private String floating(String token) { return valid(numbers().floating(token)); }
    private ScannerNumbers numbers() { return new ScannerNumbers(locale); }

    private static String valid(String text) {
        if (text == null) throw new InputMismatchException();
        return text;
    }

    private static Boolean toBoolean(String token) {
        if (token.equalsIgnoreCase("true")) return true;
        if (token.equalsIgnoreCase("false")) return false;
        throw new InputMismatchException();
    }

    private String matching(Pattern pattern, String token) {
        Matcher matcher = pattern.matcher(token);
        if (!matcher.matches()) throw new InputMismatchException();
        lastMatch = matcher.toMatchResult();
        return token;
    }

    // Lines and searches

    public boolean hasNextLine() { return open().peek(0) >= 0; }

    public String nextLine() {
        if (!hasNextLine()) throw new NoSuchElementException("No line found");
        int end = lineEnd();
        String line = input.slice(0, end);
        advance(input.peek(end) < 0 ? end : input.peek(end) == '\r' && input.peek(end + 1) == '\n' ? end + 2 : end + 1);
        return line;
    }

    private int lineEnd() {
        for (int end = 0; ; end++) {
            int c = input.peek(end);
            if (c < 0 || c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) return end;
        }
    }

    public String findInLine(String regex) { return findInLine(Pattern.compile(regex)); }

    public String findWithinHorizon(String regex, int limit) {
        return findWithinHorizon(Pattern.compile(regex), limit);
    }

    public Stream<MatchResult> findAll(String regex) { return findAll(Pattern.compile(regex)); }
    public Scanner skip(String regex) { return skip(Pattern.compile(regex)); }

    public String findInLine(Pattern pattern) {
        return hasNextLine() && lineEnd() > 0 ? findWithinHorizon(pattern, lineEnd()) : null;
    }

    public String findWithinHorizon(Pattern pattern, int limit) {
        if (limit < 0) throw new IllegalArgumentException("horizon < 0");
        return consume(pattern, 0, limit == 0 ? NO_LIMIT : limit, false) ? lastMatch.group() : null;
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        lastMatch = null;
        return Stream.generate(() -> findNext(pattern)).takeWhile(Objects::nonNull);
    }

    public Scanner skip(Pattern pattern) {
        if (!consume(pattern, 0, NO_LIMIT, true)) throw new NoSuchElementException();
        return this;
    }

    /** Of the last method that was given a pattern. */
    public MatchResult match() {
        if (lastMatch == null) throw new IllegalStateException("No match result available");
        return lastMatch;
    }

    private MatchResult findNext(Pattern pattern) {
        boolean wasEmpty = lastMatch != null && lastMatch.start() == lastMatch.end();
        if (wasEmpty && input.peek(0) < 0) return null;
        return consume(pattern, wasEmpty ? 1 : 0, NO_LIMIT, false) ? lastMatch : null;
    }

    private boolean consume(Pattern pattern, int from, int to, boolean isAnchored) {
        Matcher matcher = ScannerDelimiter.match(open(), pattern, from, to, isAnchored);
        lastMatch = matcher == null ? null : matcher.toMatchResult();
        if (matcher != null) input.position = matcher.end();
        return matcher != null;
    }
}
