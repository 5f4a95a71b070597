package java.io;

import java.util.Objects;
import tamp.internal.Vm;

public class BufferedWriter extends Writer {
    private final Writer out;
    /** Null once closed. */
    private char[] buffer;
    private int size;

    public BufferedWriter(Writer out) { this(out, 8192); }

    public BufferedWriter(Writer out, int capacity) {
        super(out);
        if (capacity <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        this.out = out;
        buffer = new char[capacity];
    }

    public void write(int c) throws IOException {
        synchronized (lock) {
            checkOpen();
            buffer[size] = (char) c;
            added(1);
        }
    }

    public void write(char[] chars, int offset, int count) throws IOException {
        synchronized (lock) {
            checkOpen();
            Objects.checkFromIndexSize(offset, count, chars.length);
            for (int end = offset + count, part; offset < end; offset += part) {
                part = Math.min(end - offset, buffer.length - size);
                System.arraycopy(chars, offset, buffer, size, part);
                added(part);
            }
        }
    }

    public void write(String text, int offset, int count) throws IOException {
        synchronized (lock) {
            checkOpen();
            for (int end = offset + count, part; offset < end; offset += part) {
                part = Math.min(end - offset, buffer.length - size);
                text.getChars(offset, offset + part, buffer, size);
                added(part);
            }
        }
    }

    public void newLine() throws IOException { write("\n"); }

    public void flush() throws IOException {
        synchronized (lock) {
            checkOpen();
            drain();
            out.flush();
        }
    }

    public void close() throws IOException {
        synchronized (lock) {
            if (buffer == null) return;
            checkUndoable();
            try (out) {
                drain();
            } finally {
                buffer = null;
            }
        }
    }

    void checkUndoable() { out.checkUndoable(); }

    private void checkOpen() throws IOException {
        if (Vm.inTransaction()) checkUndoable();
        if (buffer == null) throw new IOException("Stream closed");
    }

    private void added(int count) throws IOException {
        size += count;
        if (size == buffer.length) drain();
    }

    private void drain() throws IOException {
        int count = size;
        size = 0;
        if (count > 0) out.write(buffer, 0, count);
    }
}
