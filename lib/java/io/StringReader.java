package java.io;

import java.util.Objects;

public class StringReader extends Reader {
    private final int end;
    /** Null once closed. */
    private String text;
    private int position;
    private int mark;

    public StringReader(String text) {
        this.text = text;
        end = text.length();
    }

    public synchronized int read() throws IOException {
        checkOpen();
        return position < end ? text.charAt(position++) : -1;
    }

    public synchronized int read(char[] chars, int offset, int count) throws IOException {
        checkOpen();
        Objects.checkFromIndexSize(offset, count, chars.length);
        if (count > 0 && position == end) return -1;
        int part = Math.min(count, end - position);
        text.getChars(position, position + part, chars, offset);
        position += part;
        return part;
    }

    /** A negative count goes back. */
    public synchronized long skip(long count) throws IOException {
        checkOpen();
        if (position == end) return 0;
        int moved = (int) Math.max(-position, Math.min(count, end - position));
        position += moved;
        return moved;
    }

    public synchronized boolean ready() throws IOException {
        checkOpen();
        return true;
    }

    public boolean markSupported() { return true; }

    public synchronized void mark(int limit) throws IOException {
        if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
        checkOpen();
        mark = position;
    }

    public synchronized void reset() throws IOException {
        checkOpen();
        position = mark;
    }

    public synchronized void close() { text = null; }

    private void checkOpen() throws IOException {
        if (text == null) throw new IOException("Stream closed");
    }
}
