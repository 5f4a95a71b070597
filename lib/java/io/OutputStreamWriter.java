package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import tamp.internal.Encodings;
import tamp.internal.Vm;

public class OutputStreamWriter extends Writer {
    private static final int CAPACITY = 8192;

    private final OutputStream out;
    private final Charset charset;
    /** Not yet encoded. Null once closed. */
    private StringBuilder pending = new StringBuilder();
    private boolean hasWritten;

    public OutputStreamWriter(OutputStream out) { this(out, Charset.defaultCharset()); }

    public OutputStreamWriter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(out, Encodings.named(charsetName));
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        super(out);
        this.out = out;
        this.charset = Objects.requireNonNull(charset, "charset");
    }

    public String getEncoding() { return pending == null ? null : Encodings.historicalName(charset); }

    public void write(char[] chars, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, chars.length);
        synchronized (lock) {
            checkOpen();
            if (pending.append(chars, offset, count).length() >= CAPACITY) drain();
        }
    }

    public void flush() throws IOException {
        synchronized (lock) {
            checkOpen();
            drain();
            out.flush();
        }
    }

    public void close() throws IOException {
        synchronized (lock) {
            if (pending == null) return;
            checkUndoable();
            try (out) {
                encode(pending.length());
                out.flush();
            } finally {
                pending = null;
            }
        }
    }

    void checkUndoable() { out.checkUndoable(); }

    private void checkOpen() throws IOException {
        if (Vm.inTransaction()) checkUndoable();
        if (pending == null) throw new IOException("Stream closed");
    }

    /** Half of a surrogate pair stays behind, to wait for the other. */
    private void drain() throws IOException {
        int count = pending.length();
        encode(count > 0 && Character.isHighSurrogate(pending.charAt(count - 1)) ? count - 1 : count);
    }

    private void encode(int count) throws IOException {
        if (count == 0) return;
        byte[] bytes = pending.substring(0, count).getBytes(Encodings.after(hasWritten, charset));
        pending.delete(0, count);
        hasWritten = true;
        out.write(bytes, 0, bytes.length);
    }
}
