package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import tamp.internal.Encodings;

public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;

    public ByteArrayOutputStream() { this(32); }

    public ByteArrayOutputStream(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity);
        buf = new byte[capacity];
    }

    public synchronized void write(int b) {
        makeRoom(1);
        buf[count++] = (byte) b;
    }

    public synchronized void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        makeRoom(length);
        System.arraycopy(bytes, offset, buf, count, length);
        count += length;
    }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }
    public synchronized void writeTo(OutputStream out) throws IOException { out.write(buf, 0, count); }
    public synchronized void reset() { count = 0; }
    public synchronized int size() { return count; }
    public synchronized byte[] toByteArray() { return copy(count); }
    public synchronized String toString() { return toString(Charset.defaultCharset()); }
    public synchronized String toString(Charset charset) { return new String(buf, 0, count, charset); }

    public String toString(String charsetName) throws UnsupportedEncodingException {
        return toString(Encodings.named(charsetName));
    }

    private void makeRoom(int extra) {
        if (extra > buf.length - count) buf = copy(grownCapacity(count, extra));
    }

    private byte[] copy(int capacity) {
        byte[] copy = new byte[capacity];
        System.arraycopy(buf, 0, copy, 0, count);
        return copy;
    }

    static int grownCapacity(int size, int extra) {
        if (size + extra < 0) {
            throw new OutOfMemoryError("Required array length " + size + " + " + extra + " is too large");
        }
        return Math.max(size + extra, 2 * size);
    }
}
