package java.io;

import java.util.Objects;

public abstract class Reader implements Closeable {
    static final int CHUNK = 8192;

    protected Object lock;

    protected Reader() { lock = this; }
    protected Reader(Object lock) { this.lock = Objects.requireNonNull(lock); }

    public static Reader nullReader() { return new StringReader(""); }

    public abstract int read(char[] chars, int offset, int count) throws IOException;
    public abstract void close() throws IOException;

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) == -1 ? -1 : one[0];
    }

    public int read(char[] chars) throws IOException { return read(chars, 0, chars.length); }

    public long skip(long count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("skip value is negative");
        char[] chunk = new char[(int) Math.min(count, CHUNK)];
        long left = count;
        for (int got; left > 0 && (got = read(chunk, 0, (int) Math.min(left, chunk.length))) >= 0; ) left -= got;
        return count - left;
    }

    public long transferTo(Writer out) throws IOException {
        Objects.requireNonNull(out, "out");
        char[] chunk = new char[CHUNK];
        long total = 0;
        for (int count; (count = read(chunk, 0, CHUNK)) >= 0; total += count) out.write(chunk, 0, count);
        return total;
    }

    public boolean ready() throws IOException { return false; }
    public boolean markSupported() { return false; }
    public void mark(int limit) throws IOException { throw new IOException("mark() not supported"); }
    public void reset() throws IOException { throw new IOException("reset() not supported"); }

    /** As in InputStream. */
    void checkUndoable() {}
}
