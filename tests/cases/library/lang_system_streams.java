// System.out can be redirected to any stream, which receives UTF-8; properties can be set.
import java.io.OutputStream;
import java.io.PrintStream;

class Main {
    public static void main(String[] args) {
        StringBuilder bytes = new StringBuilder();
        PrintStream console = System.out;
        PrintStream capture = new PrintStream(new OutputStream() {
            @Override
            public void write(int b) { bytes.append(Integer.toHexString(b & 0xFF)).append(' '); }
        });
        System.setOut(capture);
        System.out.println("a\u00e9\u20ac\ud83d\ude00");
        System.out.append('x').append("hello", 1, 2).print(1.5);
        System.setOut(console);
        print(bytes, capture.checkError());
        capture.close();
        capture.print("late");
        print(capture.checkError(), System.setProperty("size", "0x10"), Integer.getInteger("size"));
        print(System.clearProperty("size"), System.getProperty("size", "none"), System.getProperty("file.separator"));
    }

    static void print(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append('[').append(value).append(']');
        System.out.println(line);
    }
}
