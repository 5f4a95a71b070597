import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

class ByteStreams {
    interface Step { Object run() throws Exception; }

    static void show(Step step) {
        try {
            Object value = step.run();
            System.out.println(value instanceof byte[] bytes ? Arrays.toString(bytes) : value);
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static InputStream bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) values[i];
        return new ByteArrayInputStream(bytes);
    }

    static class Counting extends InputStream {
        int next;

        public int read() { return next < 40 ? next++ : -1; }
    }

    public static void main(String[] args) throws IOException {
        base();
        arrays();
        buffered();
        data();
        pushback();
        printing();
    }

    static void base() throws IOException {
        InputStream in = new Counting();
        show(() -> in.readNBytes(3));
        show(() -> in.skip(4) + " " + in.read(new byte[5]) + " " + in.readNBytes(new byte[4], 1, 2) + " " + in.available());
        in.skipNBytes(20);
        in.mark(1);
        show(() -> in.markSupported() + " " + in.read(new byte[0]));
        show(() -> { in.reset(); return 0; });
        show(() -> in.read(new byte[2], 1, 2));
        show(() -> in.readNBytes(-1));
        show(in::readAllBytes);
        show(() -> in.read(new byte[1]));
        show(() -> { in.skipNBytes(1); return 0; });
        show(() -> new Counting().transferTo(OutputStream.nullOutputStream()));
        InputStream none = InputStream.nullInputStream();
        show(none::read);
        none.close();
        show(none::read);
        try (InputStream joined = new SequenceInputStream(bytes(1, 2), new SequenceInputStream(bytes(), bytes(3)))) {
            show(() -> joined.available() + " " + joined.read());
            show(joined::readAllBytes);
        }
    }

    static void arrays() throws IOException {
        ByteArrayInputStream in = new ByteArrayInputStream(new byte[] {1, 2, -3, 4, 5}, 1, 9);
        show(() -> in.read() + " " + in.read() + " " + in.available() + " " + in.skip(-1) + " " + in.skip(1));
        in.reset();
        in.mark(0);
        show(in::readAllBytes);
        show(() -> in.read(new byte[1], 0, 0) + " " + in.readNBytes(new byte[1], 0, 1) + " " + in.markSupported());
        ByteArrayOutputStream out = new ByteArrayOutputStream(0);
        out.write('a');
        out.writeBytes("\u00e9z".getBytes(StandardCharsets.UTF_8));
        out.writeTo(out);
        show(out::toByteArray);
        show(() -> out.size() + " " + out.toString("ISO-8859-1").length() + " " + out.toString(StandardCharsets.UTF_8).length());
        show(() -> out.toString("no-such"));
        out.reset();
        show(() -> "[" + out + "]");
        show(() -> new ByteArrayOutputStream(-1));
    }

    static void buffered() throws IOException {
        BufferedInputStream in = new BufferedInputStream(new Counting(), 4);
        show(() -> { in.reset(); return 0; });
        show(() -> in.read() + " " + in.available());
        in.mark(10);
        show(() -> in.readNBytes(9));
        in.reset();
        show(() -> in.read() + " " + in.skip(2));
        show(() -> in.readNBytes(20).length);
        show(() -> { in.reset(); return 0; });
        in.close();
        show(in::read);
        show(() -> new BufferedInputStream(in, 0));
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (BufferedOutputStream out = new BufferedOutputStream(sink, 4)) {
            for (int size : new int[] {1, 3, 1, 4, 2}) {
                out.write(new byte[size]);
                System.out.print(sink.size() + " ");
            }
            out.write(7);
        }
        show(sink::size);
    }

    static void data() throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(sink);
        out.writeBoolean(true);
        out.write(200);
        out.writeByte(200);
        out.writeShort(-2);
        out.writeShort(-2);
        out.writeChar('x');
        out.writeInt(-123456789);
        out.writeLong(Long.MIN_VALUE + 5);
        out.writeFloat(1.5f);
        out.writeDouble(-0.1);
        out.writeUTF("a\0\u00e9\u20ac\ud83d\ude00");
        out.writeChars("hi");
        out.writeBytes("one\r\ntwo\rthree");
        show(out::size);
        show(sink::toByteArray);
        show(() -> { out.writeUTF("x".repeat(70000)); return 0; });
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(sink.toByteArray()));
        show(() -> in.readBoolean() + " " + in.readByte() + " " + in.readUnsignedByte() + " " + in.readShort());
        show(() -> in.readUnsignedShort() + " " + in.readChar() + " " + in.readInt() + " " + in.readLong());
        show(() -> in.readFloat() + " " + in.readDouble() + " " + in.readUTF().hashCode() + " " + in.skipBytes(4));
        show(() -> in.readLine() + " " + in.readLine() + " " + in.readLine() + " " + in.readLine());
        show(in::readInt);
        show(() -> DataInputStream.readUTF(new DataInputStream(bytes(0, 1, 0xC3))));
        show(() -> new DataInputStream(bytes(0, 2, 0xC3, 1)).readUTF());
        show(() -> new DataInputStream(bytes(0, 1, 0x80)).readUTF());
    }

    static void pushback() throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes(1, 2, 3), 2);
        in.unread(new byte[] {8, 9});
        show(() -> { in.unread(0); return 0; });
        show(() -> in.available() + " " + in.skip(1) + " " + in.markSupported());
        show(in::readAllBytes);
        in.close();
        show(in::read);
    }

    static void printing() throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(sink, true, "UTF-8");
        out.printf("%5d|%s%n", 42, "x").format(java.util.Locale.ROOT, "%.1f", 2.25).append('!').append(null);
        out.print('\ud83d');
        out.print('\ude00');
        out.println(new char[] {'o', 'k'});
        out.print((String) null);
        show(sink::toByteArray);
        show(out::checkError);
        out.close();
        out.println(1);
        show(out::checkError);
        sink.reset();
        PrintStream wide = new PrintStream(sink, false, StandardCharsets.UTF_16);
        wide.print("a");
        wide.println();
        show(sink::toByteArray);
        PrintStream console = System.out;
        sink.reset();
        System.setOut(new PrintStream(sink));
        System.out.println("captured");
        System.setOut(console);
        System.out.printf("%s", sink);
        PrintStream direct = new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        direct.println("direct");
        direct.flush();
    }
}
