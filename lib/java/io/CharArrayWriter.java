package java.io;

import java.util.Objects;

public class CharArrayWriter extends Writer {
    protected char[] buf;
    protected int count;

    public CharArrayWriter() { this(32); }

    public CharArrayWriter(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity);
        buf = new char[capacity];
    }

    public synchronized void write(int c) {
        makeRoom(1);
        buf[count++] = (char) c;
    }

    public synchronized void write(char[] chars, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, chars.length);
        makeRoom(length);
        System.arraycopy(chars, offset, buf, count, length);
        count += length;
    }

    public synchronized void write(String text, int offset, int length) {
        makeRoom(length);
        text.getChars(offset, offset + length, buf, count);
        count += length;
    }

    public CharArrayWriter append(char c) {
        write(c);
        return this;
    }

    public CharArrayWriter append(CharSequence chars) {
        String text = String.valueOf(chars);
        write(text, 0, text.length());
        return this;
    }

    public CharArrayWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public synchronized void writeTo(Writer out) throws IOException { out.write(buf, 0, count); }
    public synchronized char[] toCharArray() { return copy(count); }
    public synchronized String toString() { return new String(buf, 0, count); }
    public int size() { return count; }
    public void reset() { count = 0; }
    public void flush() {}
    public void close() {}

    private void makeRoom(int extra) {
        if (extra > buf.length - count) buf = copy(ByteArrayOutputStream.grownCapacity(count, extra));
    }

    private char[] copy(int capacity) {
        char[] copy = new char[capacity];
        System.arraycopy(buf, 0, copy, 0, count);
        return copy;
    }
}
