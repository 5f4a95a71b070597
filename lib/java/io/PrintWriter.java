package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import tamp.internal.Encodings;

public class PrintWriter extends Writer {
    /** Null once closed. */
    protected Writer out;
    private final boolean autoFlush;
    /** The stream beneath, if it too hides its failures. */
    private PrintStream printStream;
    private boolean failed;

    public PrintWriter(Writer out) { this(out, false); }
    public PrintWriter(OutputStream out) { this(out, false); }
    public PrintWriter(OutputStream out, boolean autoFlush) { this(out, autoFlush, Charset.defaultCharset()); }
    public PrintWriter(String path) throws FileNotFoundException { this(new File(path)); }
    public PrintWriter(String path, Charset charset) throws IOException { this(new File(path), charset); }
    public PrintWriter(File file) throws FileNotFoundException { this(new FileOutputStream(file)); }
    public PrintWriter(File file, Charset charset) throws IOException { this(Objects.requireNonNull(charset), file); }

    public PrintWriter(String path, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(path), charsetName);
    }

    public PrintWriter(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encodings.named(charsetName), file);
    }

    /** The charset comes first, so that a wrong one leaves the file alone. */
    private PrintWriter(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)), autoFlush);
        if (out instanceof PrintStream stream) printStream = stream;
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        super(out);
        this.out = out;
        this.autoFlush = autoFlush;
    }

    public void write(int c) {
        synchronized (lock) {
            try {
                target().write(c);
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public void write(char[] chars, int offset, int count) {
        synchronized (lock) {
            try {
                target().write(chars, offset, count);
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public void write(String text, int offset, int count) {
        synchronized (lock) {
            try {
                target().write(text, offset, count);
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public void println() {
        synchronized (lock) {
            try {
                target().write("\n");
                if (autoFlush) out.flush();
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public void flush() {
        synchronized (lock) {
            try {
                target().flush();
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public void close() {
        synchronized (lock) {
            try {
                if (out != null) out.close();
                out = null;
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    private Writer target() throws IOException {
        if (out == null) throw new IOException("Stream closed");
        return out;
    }

    void checkUndoable() {
        if (out != null) out.checkUndoable();
    }

    public boolean checkError() {
        if (out != null) flush();
        if (out instanceof PrintWriter inner) return inner.checkError();
        return failed || printStream != null && printStream.checkError();
    }

    protected void setError() { failed = true; }
    protected void clearError() { failed = false; }

    public void write(char[] chars) { write(chars, 0, chars.length); }
    public void write(String text) { write(text, 0, text.length()); }

    public void print(boolean b) { write(String.valueOf(b)); }
    public void print(char c) { write(c); }
    public void print(int i) { write(String.valueOf(i)); }
    public void print(long l) { write(String.valueOf(l)); }
    public void print(float f) { write(String.valueOf(f)); }
    public void print(double d) { write(String.valueOf(d)); }
    public void print(char[] chars) { write(chars); }
    public void print(String text) { write(text == null ? "null" : text); }
    public void print(Object object) { write(String.valueOf(object)); }

    public void println(boolean b) { printLine(String.valueOf(b)); }
    public void println(char c) { printLine(String.valueOf(c)); }
    public void println(int i) { printLine(String.valueOf(i)); }
    public void println(long l) { printLine(String.valueOf(l)); }
    public void println(float f) { printLine(String.valueOf(f)); }
    public void println(double d) { printLine(String.valueOf(d)); }
    public void println(char[] chars) { printLine(String.valueOf(chars)); }
    public void println(String text) { printLine(text); }
    public void println(Object object) { printLine(String.valueOf(object)); }

    private void printLine(String text) {
        synchronized (lock) {
            print(text);
            println();
        }
    }

    public PrintWriter printf(String format, Object... arguments) { return format(format, arguments); }
    public PrintWriter printf(Locale locale, String format, Object... values) { return format(locale, format, values); }
    public PrintWriter format(String format, Object... arguments) { return put(String.format(format, arguments)); }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        return put(String.format(locale, format, arguments));
    }

    private PrintWriter put(String formatted) {
        write(formatted);
        if (autoFlush) flush();
        return this;
    }

    public PrintWriter append(char c) {
        write(c);
        return this;
    }

    public PrintWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    public PrintWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }
}
