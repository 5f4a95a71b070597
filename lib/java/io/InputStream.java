package java.io;

import java.util.Objects;

public abstract class InputStream implements Closeable {
    private static final int CHUNK = 8192;

    public InputStream() {}

    public static InputStream nullInputStream() {
        return new InputStream() {
            private volatile boolean closed;

            @Override
            public int read() throws IOException {
                available();
                return -1;
            }

            @Override
            public int available() throws IOException {
                if (closed) throw new IOException("Stream closed");
                return 0;
            }

            @Override
            public void close() { closed = true; }
        };
    }

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException { return read(bytes, 0, bytes.length); }

    public int read(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        int done = 0;
        try {
            for (int b; done < count && (b = read()) != -1; done++) bytes[offset + done] = (byte) b;
        } catch (IOException e) {
            // What was read comes first; the next call will meet the failure again.
            if (done == 0) throw e;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    public byte[] readAllBytes() throws IOException { return readNBytes(Integer.MAX_VALUE); }

    public byte[] readNBytes(int limit) throws IOException {
        if (limit < 0) throw new IllegalArgumentException("len < 0");
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] chunk = new byte[Math.min(limit, CHUNK)];
        while (all.size() < limit) {
            int count = read(chunk, 0, Math.min(chunk.length, limit - all.size()));
            if (count < 0) break;
            all.write(chunk, 0, count);
        }
        return all.toByteArray();
    }

    public int readNBytes(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        int done = 0;
        for (int got; done < count && (got = read(bytes, offset + done, count - done)) >= 0; ) done += got;
        return done;
    }

    public long skip(long count) throws IOException {
        if (count <= 0) return 0;
        byte[] chunk = new byte[(int) Math.min(count, CHUNK)];
        long left = count;
        for (int got; left > 0 && (got = read(chunk, 0, (int) Math.min(left, chunk.length))) >= 0; ) left -= got;
        return count - left;
    }

    public void skipNBytes(long count) throws IOException {
        while (count > 0) {
            long skipped = skip(count);
            if (skipped < 0 || skipped > count) throw new IOException("Unable to skip exactly");
            if (skipped == 0 && read() == -1) throw new EOFException();
            count -= Math.max(1, skipped);
        }
    }

    public long transferTo(OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        byte[] chunk = new byte[CHUNK];
        long total = 0;
        for (int count; (count = read(chunk, 0, CHUNK)) >= 0; total += count) out.write(chunk, 0, count);
        return total;
    }

    public int available() throws IOException { return 0; }
    public void close() throws IOException {}
    public boolean markSupported() { return false; }
    public void mark(int limit) {}
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    /**
     * Throws if the data comes from outside and the caller can roll back. Buffers ask on every call, so that whether a
     * block is refused does not depend on how full they are.
     */
    void checkUndoable() {}
}
