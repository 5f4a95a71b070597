package java.io;

import java.util.Objects;
import tamp.internal.Vm;

public class BufferedInputStream extends FilterInputStream {
    protected byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = -1;
    protected int marklimit;

    public BufferedInputStream(InputStream in) { this(in, 8192); }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        buf = new byte[size];
    }

    public synchronized int read() throws IOException {
        InputStream source = source();
        return pos < count || fill(source) ? buf[pos++] & 0xFF : -1;
    }

    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        InputStream source = source();
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int done = 0;
        while (done < length && (done == 0 || source.available() > 0)) {
            int part = readSome(source, bytes, offset + done, length - done);
            if (part <= 0) return done == 0 ? part : done;
            done += part;
        }
        return done;
    }

    private int readSome(InputStream source, byte[] bytes, int offset, int length) throws IOException {
        if (pos >= count) {
            if (length >= buf.length && markpos < 0) return source.read(bytes, offset, length);
            if (!fill(source)) return -1;
        }
        int part = Math.min(length, count - pos);
        System.arraycopy(buf, pos, bytes, offset, part);
        pos += part;
        return part;
    }

    public synchronized long skip(long length) throws IOException {
        InputStream source = source();
        if (length <= 0) return 0;
        if (pos >= count) {
            if (markpos < 0) return source.skip(length);
            if (!fill(source)) return 0;
        }
        int part = (int) Math.min(length, count - pos);
        pos += part;
        return part;
    }

    public synchronized int available() throws IOException {
        return (int) Math.min((long) source().available() + count - pos, Integer.MAX_VALUE);
    }

    public boolean markSupported() { return true; }

    public synchronized void mark(int limit) {
        marklimit = limit;
        markpos = pos;
    }

    public synchronized void reset() throws IOException {
        source();
        if (markpos < 0) throw new IOException("Resetting to invalid mark");
        pos = markpos;
    }

    /** Takes no lock, which a waiting reader may hold. */
    public void close() throws IOException {
        InputStream source = in;
        checkUndoable();
        in = null;
        if (source != null) source.close();
    }

    private InputStream source() throws IOException {
        InputStream source = in;
        if (source == null) throw new IOException("Stream closed");
        if (Vm.inTransaction()) source.checkUndoable();
        return source;
    }

    private boolean fill(InputStream source) throws IOException {
        if (markpos < 0 || pos >= buf.length) pos = keepMarked();
        count = pos;
        count += Math.max(0, source.read(buf, pos, buf.length - pos));
        return pos < count;
    }

    /** Moves what reset() may still need to the front of the buffer, and returns its length. */
    private int keepMarked() {
        if (markpos == 0 && buf.length >= marklimit) markpos = -1;
        if (markpos < 0) return 0;
        int kept = pos - markpos;
        byte[] target = markpos > 0 ? buf : new byte[(int) Math.min(marklimit, 2L * kept)];
        System.arraycopy(buf, markpos, target, 0, kept);
        buf = target;
        markpos = 0;
        return kept;
    }
}
