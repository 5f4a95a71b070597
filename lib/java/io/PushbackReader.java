package java.io;

import java.util.Objects;

public class PushbackReader extends FilterReader {
    /** Filled from its end: the characters from position on are read first. Null once closed. */
    private char[] buffer;
    private int position;

    public PushbackReader(Reader in) { this(in, 1); }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) throw new IllegalArgumentException("size <= 0");
        buffer = new char[size];
        position = size;
    }

    public synchronized int read() throws IOException { return pushedBack() > 0 ? buffer[position++] : in.read(); }

    public synchronized int read(char[] chars, int offset, int count) throws IOException {
        int part = Math.min(count, pushedBack());
        Objects.checkFromIndexSize(offset, count, chars.length);
        System.arraycopy(buffer, position, chars, offset, part);
        position += part;
        int rest = part == count ? 0 : in.read(chars, offset + part, count - part);
        return part > 0 ? part + Math.max(0, rest) : rest;
    }

    public void unread(int c) throws IOException { unread(new char[] {(char) c}, 0, 1); }
    public void unread(char[] chars) throws IOException { unread(chars, 0, chars.length); }

    public synchronized void unread(char[] chars, int offset, int count) throws IOException {
        if (count + pushedBack() > buffer.length) throw new IOException("Pushback buffer overflow");
        System.arraycopy(chars, offset, buffer, position - count, count);
        position -= count;
    }

    public synchronized long skip(long count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("skip value is negative");
        int part = (int) Math.min(count, pushedBack());
        position += part;
        return count > part ? part + in.skip(count - part) : part;
    }

    public synchronized boolean ready() throws IOException { return pushedBack() > 0 || in.ready(); }
    public boolean markSupported() { return false; }
    public void mark(int limit) throws IOException { throw new IOException("mark/reset not supported"); }
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    public void close() throws IOException {
        in.close();
        buffer = null;
    }

    private int pushedBack() throws IOException {
        if (buffer == null) throw new IOException("Stream closed");
        return buffer.length - position;
    }
}
