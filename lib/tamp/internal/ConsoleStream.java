package tamp.internal;

import java.io.PrintStream;
import java.util.Objects;

/** System.out and System.err. With no state and no lock, printing never makes transactions conflict. */
public final class ConsoleStream extends PrintStream {
    public static final int OUTPUT = 1, ERROR = 2;

    private final int stream;

    public ConsoleStream(int stream) { this.stream = stream; }

    public void print(String text) { Vm.writeText(stream, text == null ? "null" : text, false); }
    public void println(String text) { Vm.writeText(stream, text == null ? "null" : text, true); }
    public void println() { Vm.writeText(stream, "", true); }
    public void write(int b) { Vm.writeBytes(stream, new byte[] {(byte) b}, 0, 1); }

    public void write(byte[] bytes, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        Vm.writeBytes(stream, bytes, offset, count);
    }

    // Nothing is buffered, and the descriptors belong to the host.
    public void flush() {}
    public void close() {}
}
