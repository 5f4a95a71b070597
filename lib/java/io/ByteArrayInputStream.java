package java.io;

import java.util.Objects;

public class ByteArrayInputStream extends InputStream {
    protected byte[] buf;
    protected int pos;
    protected int mark;
    protected int count;

    public ByteArrayInputStream(byte[] bytes) { this(bytes, 0, bytes.length); }

    public ByteArrayInputStream(byte[] bytes, int offset, int length) {
        buf = bytes;
        pos = mark = offset;
        count = Math.min(offset + length, bytes.length);
    }

    public synchronized int read() { return pos < count ? buf[pos++] & 0xFF : -1; }

    public synchronized int read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (pos >= count) return -1;
        int part = Math.min(length, count - pos);
        System.arraycopy(buf, pos, bytes, offset, part);
        pos += part;
        return part;
    }

    public synchronized byte[] readAllBytes() {
        byte[] rest = new byte[Math.max(0, count - pos)];
        read(rest, 0, rest.length);
        return rest;
    }

    public synchronized long skip(long length) {
        int part = (int) Math.max(0, Math.min(length, count - pos));
        pos += part;
        return part;
    }

    public int readNBytes(byte[] bytes, int offset, int length) { return Math.max(0, read(bytes, offset, length)); }
    public synchronized int available() { return count - pos; }
    public boolean markSupported() { return true; }
    public void mark(int limit) { mark = pos; }
    public synchronized void reset() { pos = mark; }
}
