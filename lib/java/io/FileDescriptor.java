package java.io;

import java.util.Objects;
import tamp.internal.ConsoleStream;
import tamp.internal.Posix;
import tamp.internal.Vm;

/** Also does the work of the file streams and of RandomAccessFile. */
public final class FileDescriptor {
    private static final int CLOSED = -1, LARGEST_READ = 1 << 16;

    public static final FileDescriptor in = new FileDescriptor(Posix.STANDARD_INPUT);
    public static final FileDescriptor out = new FileDescriptor(ConsoleStream.OUTPUT);
    public static final FileDescriptor err = new FileDescriptor(ConsoleStream.ERROR);

    private volatile int handle;

    public FileDescriptor() { this(CLOSED); }
    public FileDescriptor(Posix.Handle handle) { this(handle.number()); }
    private FileDescriptor(int handle) { this.handle = handle; }

    static FileDescriptor open(File file, int flags) throws FileNotFoundException {
        String path = file.getPath();
        Vm.requireIrrevocable("Opening a file");
        if (path.indexOf(0) >= 0) throw new FileNotFoundException("Invalid file path");
        int handle = Posix.openFile(path, flags, 0666);
        if (handle < 0) throw new FileNotFoundException(path + " (" + Posix.errorText(handle) + ")");
        return new FileDescriptor(handle);
    }

    public boolean valid() { return handle != CLOSED; }

    public void sync() throws SyncFailedException {
        Vm.requireIrrevocable("FileDescriptor.sync");
        if (Posix.syncFile(handle) < 0) throw new SyncFailedException("sync failed");
    }

    int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    int read(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        if (count == 0) return 0;
        checkRead();
        byte[] fresh = new byte[Math.min(count, LARGEST_READ)];
        int got = (int) checked(Posix.readFile(openHandle(), fresh));
        System.arraycopy(fresh, 0, bytes, offset, got);
        return got == 0 ? -1 : got;
    }

    void write(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        if (count == 0) return;
        checkWrite();
        if (isConsole()) Vm.writeBytes(openHandle(), bytes, offset, count);
        else checked(Posix.writeFile(openHandle(), bytes, offset, count));
    }

    long available() throws IOException {
        checkRead();
        return checked(Posix.readableBytes(openHandle()));
    }

    long seek(long offset, int whence) throws IOException {
        Vm.requireIrrevocable("Seeking in a file");
        return checked(Posix.seekFile(openHandle(), offset, whence));
    }

    long size() throws IOException {
        checkRead();
        return checked(Posix.fileSize(openHandle()));
    }

    void resize(long size) throws IOException {
        checkWrite();
        checked(Posix.resizeFile(openHandle(), size));
    }

    void close() {
        if (!isConsole()) {
            Vm.requireIrrevocable(this == in ? "Closing System.in" : "Closing a file");
            Posix.closeFile(handle);
        }
        handle = CLOSED;
    }

    void checkRead() { Vm.requireIrrevocable(this == in ? "Reading input from System.in" : "Reading a file"); }

    void checkWrite() {
        if (!isConsole()) Vm.requireIrrevocable("Writing a file");
    }

    /** What goes there is put off until the commit, like all output. */
    private boolean isConsole() { return this == out || this == err; }

    private int openHandle() throws IOException {
        int open = handle;
        if (open == CLOSED) throw new IOException("Stream Closed");
        return open;
    }

    private static long checked(long result) throws IOException {
        if (result < 0) throw new IOException(Posix.errorText((int) result));
        return result;
    }
}
