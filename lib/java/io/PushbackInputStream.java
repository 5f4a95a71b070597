package java.io;

import java.util.Objects;

public class PushbackInputStream extends FilterInputStream {
    /** Filled from its end: the bytes from pos on are read first. */
    protected byte[] buf;
    protected int pos;

    public PushbackInputStream(InputStream in) { this(in, 1); }

    public PushbackInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) throw new IllegalArgumentException("size <= 0");
        buf = new byte[size];
        pos = size;
    }

    public int read() throws IOException { return pushedBack() > 0 ? buf[pos++] & 0xFF : in.read(); }

    public int read(byte[] bytes, int offset, int count) throws IOException {
        int part = Math.min(count, pushedBack());
        Objects.checkFromIndexSize(offset, count, bytes.length);
        System.arraycopy(buf, pos, bytes, offset, part);
        pos += part;
        int rest = part == count ? 0 : in.read(bytes, offset + part, count - part);
        return part > 0 ? part + Math.max(0, rest) : rest;
    }

    public void unread(int b) throws IOException { unread(new byte[] {(byte) b}, 0, 1); }
    public void unread(byte[] bytes) throws IOException { unread(bytes, 0, bytes.length); }

    public void unread(byte[] bytes, int offset, int count) throws IOException {
        if (count + pushedBack() > buf.length) throw new IOException("Push back buffer is full");
        System.arraycopy(bytes, offset, buf, pos - count, count);
        pos -= count;
    }

    public long skip(long count) throws IOException {
        int part = (int) Math.max(0, Math.min(count, pushedBack()));
        pos += part;
        return count > part ? part + in.skip(count - part) : part;
    }

    public int available() throws IOException {
        return (int) Math.min((long) pushedBack() + in.available(), Integer.MAX_VALUE);
    }

    public boolean markSupported() { return false; }
    public void mark(int limit) {}
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    public synchronized void close() throws IOException {
        if (in != null) in.close();
        in = null;
    }

    private int pushedBack() throws IOException {
        if (in == null) throw new IOException("Stream closed");
        return buf.length - pos;
    }
}
