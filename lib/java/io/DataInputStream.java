package java.io;

import java.util.Objects;

public class DataInputStream extends FilterInputStream implements DataInput {
    public DataInputStream(InputStream in) { super(in); }

    public static final String readUTF(DataInput in) throws IOException { return DataFormat.readUtf(in); }

    public final void readFully(byte[] bytes) throws IOException { readFully(bytes, 0, bytes.length); }

    public final void readFully(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        if (in.readNBytes(bytes, offset, count) < count) throw new EOFException();
    }

    public final int skipBytes(int count) throws IOException {
        int done = 0;
        for (long skipped; done < count && (skipped = in.skip(count - done)) > 0; ) done += (int) skipped;
        return done;
    }

    public final int readUnsignedByte() throws IOException {
        int b = in.read();
        if (b < 0) throw new EOFException();
        return b;
    }

    public final boolean readBoolean() throws IOException { return readUnsignedByte() != 0; }
    public final byte readByte() throws IOException { return (byte) readUnsignedByte(); }
    public final short readShort() throws IOException { return (short) readUnsignedShort(); }
    public final int readUnsignedShort() throws IOException { return (int) DataFormat.readNumber(this, 2); }
    public final char readChar() throws IOException { return (char) readUnsignedShort(); }
    public final int readInt() throws IOException { return (int) DataFormat.readNumber(this, 4); }
    public final long readLong() throws IOException { return DataFormat.readNumber(this, 8); }
    public final float readFloat() throws IOException { return Float.intBitsToFloat(readInt()); }
    public final double readDouble() throws IOException { return Double.longBitsToDouble(readLong()); }
    public final String readUTF() throws IOException { return DataFormat.readUtf(this); }

    @Deprecated
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int b;
        while ((b = in.read()) >= 0 && b != '\n' && b != '\r') line.append((char) b);
        if (b == '\r') skipLineFeed();
        return b < 0 && line.length() == 0 ? null : line.toString();
    }

    private void skipLineFeed() throws IOException {
        int next = in.read();
        if (next == '\n' || next < 0) return;
        if (!(in instanceof PushbackInputStream)) in = new PushbackInputStream(in);
        ((PushbackInputStream) in).unread(next);
    }
}
