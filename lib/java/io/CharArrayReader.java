package java.io;

import java.util.Objects;

public class CharArrayReader extends Reader {
    /** Null once closed. */
    protected char[] buf;
    protected int pos;
    protected int markedPos;
    protected int count;

    public CharArrayReader(char[] chars) { this(chars, 0, chars.length); }

    public CharArrayReader(char[] chars, int offset, int length) {
        if (offset < 0 || offset > chars.length || length < 0 || offset + length < 0) {
            throw new IllegalArgumentException();
        }
        buf = chars;
        pos = markedPos = offset;
        count = Math.min(offset + length, chars.length);
    }

    public synchronized int read() throws IOException { return remaining() > 0 ? buf[pos++] : -1; }

    public synchronized int read(char[] chars, int offset, int length) throws IOException {
        int part = Math.min(length, remaining());
        Objects.checkFromIndexSize(offset, length, chars.length);
        System.arraycopy(buf, pos, chars, offset, part);
        pos += part;
        return part == 0 && length > 0 ? -1 : part;
    }

    public synchronized long skip(long length) throws IOException {
        int part = (int) Math.max(0, Math.min(length, remaining()));
        pos += part;
        return part;
    }

    public synchronized boolean ready() throws IOException { return remaining() > 0; }
    public boolean markSupported() { return true; }

    public synchronized void mark(int limit) throws IOException {
        checkOpen();
        markedPos = pos;
    }

    public synchronized void reset() throws IOException {
        checkOpen();
        pos = markedPos;
    }

    public synchronized void close() { buf = null; }

    private int remaining() throws IOException {
        checkOpen();
        return count - pos;
    }

    private void checkOpen() throws IOException {
        if (buf == null) throw new IOException("Stream closed");
    }
}
