package java.io;

import java.util.Objects;
import tamp.internal.Utf8;

/** Prints text as UTF-8. All text passes through print(String) and println(), which ConsoleStream relies on. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean autoFlush;
    private boolean failed;
    private boolean closed;

    public PrintStream(OutputStream out) { this(out, false); }

    public PrintStream(OutputStream out, boolean autoFlush) {
        super(Objects.requireNonNull(out, "Null output stream"));
        this.autoFlush = autoFlush;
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

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }
    public void print(String text) { writeBytes(Utf8.encode(text == null ? "null" : text)); }
    public void print(boolean b) { print(String.valueOf(b)); }
    public void print(char c) { print(String.valueOf(c)); }
    public void print(int i) { print(String.valueOf(i)); }
    public void print(long l) { print(String.valueOf(l)); }
    public void print(float f) { print(String.valueOf(f)); }
    public void print(double d) { print(String.valueOf(d)); }
    public void print(char[] chars) { print(String.valueOf(chars)); }
    public void print(Object object) { print(String.valueOf(object)); }

    public void println() { writeBytes(new byte[] {'\n'}); }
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

    public PrintStream append(char c) { return append(String.valueOf(c)); }

    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }
}
