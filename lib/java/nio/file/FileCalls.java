package java.nio.file;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import tamp.internal.PathText;
import tamp.internal.Posix;
import tamp.internal.Vm;

/** Between Files and the system: options become flags, and error numbers become exceptions. */
final class FileCalls {
    private static final int O_NOFOLLOW = 0400000, O_DSYNC = 010000, O_SYNC = 04010000;

    private FileCalls() {}

    /** The path as the system takes it, once the operation is known to be allowed. */
    static String nameFor(String operation, Path path) {
        String name = path.toString();
        Vm.requireIrrevocable(operation);
        return name.isEmpty() ? "." : name;
    }

    static long check(long result, Path path) throws IOException { return check(result, path, null); }

    static long check(long result, Path path, Path other) throws IOException {
        if (result >= 0) return result;
        String file = path.toString();
        String otherFile = other == null ? null : other.toString();
        throw switch ((int) result) {
            case Posix.ENOENT -> new NoSuchFileException(file, otherFile, null);
            case Posix.EEXIST -> new FileAlreadyExistsException(file, otherFile, null);
            case Posix.EACCES -> new AccessDeniedException(file, otherFile, null);
            case Posix.ENOTEMPTY -> new DirectoryNotEmptyException(file);
            default -> new FileSystemException(file, otherFile, Posix.errorText((int) result));
        };
    }

    static long attribute(String operation, Path path, int attribute, boolean followLinks) throws IOException {
        return check(Posix.pathAttribute(nameFor(operation, path), attribute, followLinks), path);
    }

    static int kind(String operation, Path path, LinkOption... options) {
        return Posix.kindOf(nameFor(operation, path), options.length == 0);
    }

    static boolean has(Object[] options, Object wanted) {
        for (Object option : options) {
            if (option.equals(wanted)) return true;
        }
        return false;
    }

    static FileDescriptor openToRead(String operation, Path path, OpenOption... options) throws IOException {
        for (OpenOption option : options) {
            if (option != StandardOpenOption.WRITE && option != StandardOpenOption.APPEND) continue;
            throw new UnsupportedOperationException("'" + option + "' not allowed");
        }
        int handle = Posix.openFile(nameFor(operation, path), Posix.O_RDONLY | flagsOf(options) & O_NOFOLLOW, 0);
        if (handle == Posix.EISDIR) throw new IOException(Posix.errorText(handle));
        return adopt(handle, path, options);
    }

    static FileDescriptor openToWrite(String operation, Path path, OpenOption... options) throws IOException {
        if (has(options, StandardOpenOption.READ)) throw new IllegalArgumentException("READ not allowed");
        int flags = options.length == 0 ? Posix.O_CREAT | Posix.O_TRUNC : flagsOf(options);
        if ((flags & Posix.O_APPEND) != 0 && (flags & Posix.O_TRUNC) != 0) {
            throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
        }
        return adopt(Posix.openFile(nameFor(operation, path), Posix.O_WRONLY | flags, 0666), path, options);
    }

    static OutputStream createToWrite(Path path, int permissions) throws IOException {
        int handle = Posix.openFile(path.toString(), Posix.O_WRONLY | Posix.O_CREAT | Posix.O_EXCL, permissions);
        return new FileOutputStream(adopt(handle, path));
    }

    private static FileDescriptor adopt(int handle, Path path, OpenOption... options) throws IOException {
        check(handle, path);
        // An open file outlives its name.
        if (has(options, StandardOpenOption.DELETE_ON_CLOSE)) Posix.removePath(path.toString());
        return new FileDescriptor(new Posix.Handle(handle));
    }

    private static int flagsOf(OpenOption[] options) {
        int flags = has(options, LinkOption.NOFOLLOW_LINKS) ? O_NOFOLLOW : 0;
        for (OpenOption option : options) {
            if (!(option instanceof StandardOpenOption standard)) continue;
            flags |= switch (standard) {
                case APPEND -> Posix.O_APPEND;
                case TRUNCATE_EXISTING -> Posix.O_TRUNC;
                case CREATE -> Posix.O_CREAT;
                case CREATE_NEW -> Posix.O_CREAT | Posix.O_EXCL;
                case SYNC -> O_SYNC;
                case DSYNC -> O_DSYNC;
                default -> 0;
            };
        }
        return flags;
    }

    static int createFile(String name, int permissions) {
        int handle = Posix.openFile(name, Posix.O_WRONLY | Posix.O_CREAT | Posix.O_EXCL, permissions);
        if (handle >= 0) Posix.closeFile(handle);
        return handle;
    }

    /** Makes a directory if there is no suffix. Only its owner may use what is made. */
    static Path createTemporary(String operation, Path directory, String prefix, String suffix) throws IOException {
        while (true) {
            String last = PathText.temporaryName(prefix == null ? "" : prefix, suffix == null ? "" : suffix);
            if (last.contains("/")) throw new IllegalArgumentException("Invalid prefix or suffix");
            Path path = directory.resolve(last);
            String name = nameFor(operation, path);
            int result = suffix == null ? Posix.makeDirectory(name, 0700) : createFile(name, 0600);
            if (result == Posix.EEXIST) continue;
            check(result, path);
            return path;
        }
    }

    static Path[] entries(String operation, Path directory) throws IOException {
        if ((attribute(operation, directory, Posix.MODE, true) & Posix.S_IFMT) != Posix.S_IFDIR) {
            throw new NotDirectoryException(directory.toString());
        }
        String[] names = Posix.list(nameFor(operation, directory));
        if (names == null) throw new AccessDeniedException(directory.toString());
        Path[] entries = new Path[names.length];
        for (int i = 0; i < names.length; i++) entries[i] = directory.resolve(names[i]);
        return entries;
    }
}
