package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import tamp.internal.Encodings;

/** All text passes through print(String) and println(), which ConsoleStream relies on. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean autoFlush;
    /** A Writer. Its looser type keeps that class out of programs that only print to the console. */
    private Appendable encoder;
    private boolean failed;
    private boolean closed;

    public PrintStream(OutputStream out) { this(out, false); }
    public PrintStream(OutputStream out, boolean autoFlush) { this(out, autoFlush, Charset.defaultCharset()); }
    public PrintStream(String path) throws FileNotFoundException { this(new File(path)); }
    public PrintStream(String path, Charset charset) throws IOException { this(new File(path), charset); }
    public PrintStream(File file) throws FileNotFoundException { this(new FileOutputStream(file)); }
    public PrintStream(File file, Charset charset) throws IOException { this(Objects.requireNonNull(charset), file); }

    public PrintStream(String path, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(path), charsetName);
    }

    public PrintStream(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encodings.named(charsetName), file);
    }

    /** The charset comes first, so that a wrong one leaves the file alone. */
    private PrintStream(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charsetName) throws UnsupportedEncodingException {
        this(out, autoFlush, Encodings.named(charsetName));
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        super(Objects.requireNonNull(out, "Null output stream"));
        this.autoFlush = autoFlush;
        encoder = new OutputStreamWriter(new OutputStream() {
            public void write(int b) { PrintStream.this.write(b); }
            public void write(byte[] bytes, int offset, int count) { PrintStream.this.write(bytes, offset, count); }
        }, charset);
    }

    /** For a subclass that overrides all use of the underlying stream. */
    protected PrintStream() {
        super(null);
        autoFlush = false;
    }

    public synchronized void write(int b) {
        try {
            target().write(b);
            if (autoFlush && b == '\n') out.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void write(byte[] bytes, int offset, int count) {
        try {
            target().write(bytes, offset, count);
            if (autoFlush) out.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void flush() {
        try {
            target().flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public synchronized void close() {
        if (closed) return;
        checkUndoable();
        closed = true;
        try {
            out.close();
        } catch (IOException e) {
            failed = true;
        }
    }

    private OutputStream target() throws IOException {
        if (closed) throw new IOException("Stream closed");
        return out;
    }

    public boolean checkError() {
        if (!closed) flush();
        return failed || out instanceof PrintStream && ((PrintStream) out).checkError();
    }

    protected void setError() { failed = true; }
    protected void clearError() { failed = false; }

    private synchronized void encode(String text) {
        try {
            ((Writer) encoder).append(text).flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }
    public void print(String text) { encode(text); }
    public void print(boolean b) { print(String.valueOf(b)); }
    public void print(char c) { print(String.valueOf(c)); }
    public void print(int i) { print(String.valueOf(i)); }
    public void print(long l) { print(String.valueOf(l)); }
    public void print(float f) { print(String.valueOf(f)); }
    public void print(double d) { print(String.valueOf(d)); }
    public void print(char[] chars) { print(String.valueOf(chars)); }
    public void print(Object object) { print(String.valueOf(object)); }

    public void println() { encode("\n"); }
    public void println(boolean b) { println(String.valueOf(b)); }
    public void println(char c) { println(String.valueOf(c)); }
    public void println(int i) { println(String.valueOf(i)); }
    public void println(long l) { println(String.valueOf(l)); }
    public void println(float f) { println(String.valueOf(f)); }
    public void println(double d) { println(String.valueOf(d)); }
    public void println(char[] chars) { println(String.valueOf(chars)); }
    public void println(Object object) { println(String.valueOf(object)); }

    public synchronized void println(String text) {
        print(text);
        println();
    }

    public PrintStream printf(String format, Object... arguments) { return format(format, arguments); }
    public PrintStream printf(Locale locale, String format, Object... values) { return format(locale, format, values); }
    public PrintStream format(String format, Object... arguments) { return append(String.format(format, arguments)); }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        return append(String.format(locale, format, arguments));
    }

    public PrintStream append(char c) { return append(String.valueOf(c)); }

    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }
}
