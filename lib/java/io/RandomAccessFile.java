package java.io;

import java.util.Objects;
import tamp.internal.Posix;

public class RandomAccessFile implements DataOutput, DataInput, Closeable {
    private static final int O_DSYNC = 010000, O_SYNC = 04010000;

    private final FileDescriptor descriptor;

    public RandomAccessFile(String path, String mode) throws FileNotFoundException { this(new File(path), mode); }

    public RandomAccessFile(File file, String mode) throws FileNotFoundException {
        descriptor = FileDescriptor.open(file, switch (mode) {
            case "r" -> Posix.O_RDONLY;
            case "rw" -> Posix.O_RDWR | Posix.O_CREAT;
            case "rws" -> Posix.O_RDWR | Posix.O_CREAT | O_SYNC;
            case "rwd" -> Posix.O_RDWR | Posix.O_CREAT | O_DSYNC;
            default -> throw new IllegalArgumentException(
                    "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
        });
    }

    public final FileDescriptor getFD() throws IOException { return descriptor; }
    public long getFilePointer() throws IOException { return descriptor.seek(0, Posix.SEEK_CUR); }
    public long length() throws IOException { return descriptor.size(); }
    public void close() throws IOException { descriptor.close(); }

    public void seek(long position) throws IOException {
        if (position < 0) throw new IOException("Negative seek offset");
        descriptor.seek(position, Posix.SEEK_SET);
    }

    public void setLength(long length) throws IOException {
        descriptor.resize(length);
        if (getFilePointer() > length) seek(length);
    }

    public int skipBytes(int count) throws IOException {
        if (count <= 0) return 0;
        long from = getFilePointer();
        long to = Math.min(from + count, length());
        seek(to);
        return (int) (to - from);
    }

    public int read() throws IOException { return descriptor.read(); }
    public int read(byte[] bytes) throws IOException { return descriptor.read(bytes, 0, bytes.length); }
    public int read(byte[] bytes, int at, int count) throws IOException { return descriptor.read(bytes, at, count); }
    public final void readFully(byte[] bytes) throws IOException { readFully(bytes, 0, bytes.length); }

    public final void readFully(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        for (int done = 0, got; done < count; done += got) {
            got = read(bytes, offset + done, count - done);
            if (got < 0) throw new EOFException();
        }
    }

    public final boolean readBoolean() throws IOException { return readUnsignedByte() != 0; }
    public final byte readByte() throws IOException { return (byte) readUnsignedByte(); }
    public final int readUnsignedByte() throws IOException { return (int) DataFormat.readNumber(this, 1); }
    public final short readShort() throws IOException { return (short) readUnsignedShort(); }
    public final int readUnsignedShort() throws IOException { return (int) DataFormat.readNumber(this, 2); }
    public final char readChar() throws IOException { return (char) readUnsignedShort(); }
    public final int readInt() throws IOException { return (int) DataFormat.readNumber(this, 4); }
    public final long readLong() throws IOException { return DataFormat.readNumber(this, 8); }
    public final float readFloat() throws IOException { return Float.intBitsToFloat(readInt()); }
    public final double readDouble() throws IOException { return Double.longBitsToDouble(readLong()); }
    public final String readUTF() throws IOException { return DataFormat.readUtf(this); }

    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int b;
        while ((b = read()) >= 0 && b != '\n' && b != '\r') line.append((char) b);
        if (b == '\r') {
            long afterReturn = getFilePointer();
            if (read() != '\n') seek(afterReturn);
        }
        return b < 0 && line.length() == 0 ? null : line.toString();
    }

    public void write(int b) throws IOException { put(DataFormat.number(b, 1)); }
    public void write(byte[] bytes) throws IOException { put(bytes); }
    public void write(byte[] bytes, int from, int count) throws IOException { descriptor.write(bytes, from, count); }
    public final void writeBoolean(boolean value) throws IOException { write(value ? 1 : 0); }
    public final void writeByte(int value) throws IOException { write(value); }
    public final void writeShort(int value) throws IOException { put(DataFormat.number(value, 2)); }
    public final void writeChar(int value) throws IOException { writeShort(value); }
    public final void writeInt(int value) throws IOException { put(DataFormat.number(value, 4)); }
    public final void writeLong(long value) throws IOException { put(DataFormat.number(value, 8)); }
    public final void writeFloat(float value) throws IOException { writeInt(Float.floatToIntBits(value)); }
    public final void writeDouble(double value) throws IOException { writeLong(Double.doubleToLongBits(value)); }
    public final void writeBytes(String text) throws IOException { put(DataFormat.chars(text, 1)); }
    public final void writeChars(String text) throws IOException { put(DataFormat.chars(text, 2)); }
    public final void writeUTF(String text) throws IOException { put(DataFormat.utf(text)); }

    private void put(byte[] bytes) throws IOException { descriptor.write(bytes, 0, bytes.length); }
}
