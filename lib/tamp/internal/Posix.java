package tamp.internal;

/**
 * The system's files. A negative result is an error number, negated. Open files are named by handles, which the VM
 * never reuses. Callers check Vm.requireIrrevocable first, so that the refusal names what the program called.
 */
public final class Posix {
    public static final int STANDARD_INPUT = 0;

    // Linux's numbers
    public static final int ENOENT = -2, EBADF = -9, EACCES = -13, EEXIST = -17, EXDEV = -18, ENOTDIR = -20,
            EISDIR = -21, ENOTEMPTY = -39;
    public static final int O_RDONLY = 0, O_WRONLY = 1, O_RDWR = 2, O_CREAT = 0100, O_EXCL = 0200, O_TRUNC = 01000,
            O_APPEND = 02000;
    public static final int SEEK_SET = 0, SEEK_CUR = 1;
    public static final int X_OK = 1, W_OK = 2, R_OK = 4;
    public static final int S_IFMT = 0170000, S_IFDIR = 0040000, S_IFREG = 0100000, S_IFLNK = 0120000;

    /** What pathAttribute gives. The time is in milliseconds. */
    public static final int MODE = 0, SIZE = 1, MODIFIED = 2, DEVICE = 3, INODE = 4;

    /** Lets other packages of the library, but no program, make a FileDescriptor. */
    public record Handle(int number) {}

    private Posix() {}

    /** Refuses a directory. */
    public static native int openFile(String path, int flags, int permissions);
    public static native void closeFile(int handle);
    /** Waits for at least one byte, and gives zero at the end. It takes no barriers, so the array must be new. */
    public static native int readFile(int handle, byte[] fresh);
    /** Writes them all. The range must be valid. */
    public static native int writeFile(int handle, byte[] bytes, int offset, int count);
    public static native long seekFile(int handle, long offset, int whence);
    public static native long fileSize(int handle);
    public static native int resizeFile(int handle, long size);
    public static native int syncFile(int handle);
    /** How many bytes can be read without waiting. */
    public static native long readableBytes(int handle);

    public static native long pathAttribute(String path, int attribute, boolean followLinks);
    public static native int checkAccess(String path, int mode);
    public static native int setPermissions(String path, int permissions);
    public static native int setModifiedTime(String path, long millis);
    public static native int makeDirectory(String path, int permissions);
    public static native int makeSymbolicLink(String path, String target);
    /** A file or an empty directory. */
    public static native int removePath(String path);
    public static native int renamePath(String from, String to);
    // These give null if they fail.
    /** The entries' names, each followed by a slash. */
    public static native String directoryEntries(String path);
    public static native String realPath(String path);
    public static native String linkTarget(String path);

    public static native String errorText(int error);
    public static native String workingDirectory();
    /** "NAME=value", or null past the last. */
    public static native String environmentEntry(int index);

    /** One of the S_IF constants, or zero if there is nothing to be seen at the path. */
    public static int kindOf(String path, boolean followLinks) {
        long mode = pathAttribute(path, MODE, followLinks);
        return mode < 0 ? 0 : (int) mode & S_IFMT;
    }

    /** Null if the entries cannot be read. */
    public static String[] list(String directory) {
        String entries = directoryEntries(directory);
        return entries == null ? null : PathText.names(entries);
    }
}
