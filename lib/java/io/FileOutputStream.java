package java.io;

import java.util.Objects;
import tamp.internal.Posix;

public class FileOutputStream extends OutputStream {
    private final FileDescriptor descriptor;

    public FileOutputStream(String path) throws FileNotFoundException { this(new File(path), false); }
    public FileOutputStream(String path, boolean append) throws FileNotFoundException { this(new File(path), append); }
    public FileOutputStream(File file) throws FileNotFoundException { this(file, false); }
    public FileOutputStream(FileDescriptor descriptor) { this.descriptor = Objects.requireNonNull(descriptor); }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException {
        this(FileDescriptor.open(file, Posix.O_WRONLY | Posix.O_CREAT | (append ? Posix.O_APPEND : Posix.O_TRUNC)));
    }

    public void write(int b) throws IOException { descriptor.write(new byte[] {(byte) b}, 0, 1); }
    public void write(byte[] bytes) throws IOException { descriptor.write(bytes, 0, bytes.length); }

    public void write(byte[] bytes, int offset, int count) throws IOException {
        descriptor.write(bytes, offset, count);
    }

    public void close() throws IOException { descriptor.close(); }
    public final FileDescriptor getFD() throws IOException { return descriptor; }

    void checkUndoable() { descriptor.checkWrite(); }
}
