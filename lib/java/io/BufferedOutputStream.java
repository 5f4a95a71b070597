package java.io;

import java.util.Objects;
import tamp.internal.Vm;

public class BufferedOutputStream extends FilterOutputStream {
    protected byte[] buf;
    protected int count;

    public BufferedOutputStream(OutputStream out) { this(out, 8192); }

    public BufferedOutputStream(OutputStream out, int size) {
        super(out);
        if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        buf = new byte[size];
    }

    public synchronized void write(int b) throws IOException {
        makeRoom(1);
        buf[count++] = (byte) b;
    }

    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        makeRoom(length);
        if (length >= buf.length) {
            out.write(bytes, offset, length);
        } else {
            System.arraycopy(bytes, offset, buf, count, length);
            count += length;
        }
    }

    public synchronized void flush() throws IOException {
        makeRoom(buf.length);
        out.flush();
    }

    private void makeRoom(int length) throws IOException {
        if (Vm.inTransaction()) checkUndoable();
        if (length <= buf.length - count || count == 0) return;
        out.write(buf, 0, count);
        count = 0;
    }
}
