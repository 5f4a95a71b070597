package java.io;

import java.util.Objects;
import tamp.internal.Posix;

public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;

    public FileInputStream(String path) throws FileNotFoundException { this(new File(path)); }
    public FileInputStream(File file) throws FileNotFoundException { this(FileDescriptor.open(file, Posix.O_RDONLY)); }
    public FileInputStream(FileDescriptor descriptor) { this.descriptor = Objects.requireNonNull(descriptor); }

    public int read() throws IOException { return descriptor.read(); }
    public int read(byte[] bytes) throws IOException { return descriptor.read(bytes, 0, bytes.length); }

    public int read(byte[] bytes, int offset, int count) throws IOException {
        return descriptor.read(bytes, offset, count);
    }

    public int available() throws IOException { return (int) Math.min(descriptor.available(), Integer.MAX_VALUE); }
    public void close() throws IOException { descriptor.close(); }
    public final FileDescriptor getFD() throws IOException { return descriptor; }

    public long skip(long count) throws IOException {
        if (descriptor == FileDescriptor.in) return super.skip(count);
        descriptor.seek(count, Posix.SEEK_CUR);
        return count;
    }

    void checkUndoable() { descriptor.checkRead(); }
}
