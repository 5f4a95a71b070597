package java.io;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;

public class SequenceInputStream extends InputStream {
    private final Enumeration<? extends InputStream> rest;
    /** Null after the last. */
    private InputStream current;

    public SequenceInputStream(InputStream first, InputStream second) {
        this(Collections.enumeration(List.of(first, second)));
    }

    public SequenceInputStream(Enumeration<? extends InputStream> streams) {
        rest = streams;
        advance();
    }

    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    public int read(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        for (; current != null; advance()) {
            int got = count == 0 ? 0 : current.read(bytes, offset, count);
            if (got >= 0) return got;
            current.close();
        }
        return -1;
    }

    public int available() throws IOException { return current == null ? 0 : current.available(); }

    public void close() throws IOException {
        for (; current != null; advance()) current.close();
    }

    private void advance() { current = rest.hasMoreElements() ? Objects.requireNonNull(rest.nextElement()) : null; }
}
