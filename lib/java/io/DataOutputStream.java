package java.io;

public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;

    public DataOutputStream(OutputStream out) { super(out); }

    public synchronized void write(int b) throws IOException { writeByte(b); }

    public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
        out.write(bytes, offset, count);
        count(count);
    }

    public final void writeByte(int value) throws IOException {
        out.write(value);
        count(1);
    }

    public final void writeBoolean(boolean value) throws IOException { writeByte(value ? 1 : 0); }
    public final void writeShort(int value) throws IOException { put(DataFormat.number(value, 2)); }
    public final void writeChar(int value) throws IOException { writeShort(value); }
    public final void writeInt(int value) throws IOException { put(DataFormat.number(value, 4)); }
    public final void writeLong(long value) throws IOException { put(DataFormat.number(value, 8)); }
    public final void writeFloat(float value) throws IOException { writeInt(Float.floatToIntBits(value)); }
    public final void writeDouble(double value) throws IOException { writeLong(Double.doubleToLongBits(value)); }
    public final void writeBytes(String text) throws IOException { put(DataFormat.chars(text, 1)); }
    public final void writeChars(String text) throws IOException { put(DataFormat.chars(text, 2)); }
    public final void writeUTF(String text) throws IOException { put(DataFormat.utf(text)); }
    public final int size() { return written; }

    private void put(byte[] bytes) throws IOException {
        out.write(bytes, 0, bytes.length);
        count(bytes.length);
    }

    private void count(int bytes) { written = (int) Math.min((long) written + bytes, Integer.MAX_VALUE); }
}
