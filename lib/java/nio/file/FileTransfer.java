package java.nio.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import tamp.internal.Posix;

/** Files.copy and Files.move. */
final class FileTransfer {
    private FileTransfer() {}

    static void copy(Path source, Path target, CopyOption[] options) throws IOException {
        boolean followLinks = !FileCalls.has(options, LinkOption.NOFOLLOW_LINKS);
        int mode = (int) FileCalls.attribute("Files.copy", source, Posix.MODE, followLinks);
        if (isSame(source, target, followLinks)) return;
        clear(target, options);
        duplicate(source, target, mode, FileCalls.has(options, StandardCopyOption.COPY_ATTRIBUTES));
    }

    static void move(Path source, Path target, CopyOption[] options) throws IOException {
        boolean isAtomic = FileCalls.has(options, StandardCopyOption.ATOMIC_MOVE);
        int mode = 0;
        if (!isAtomic) {
            mode = (int) FileCalls.attribute("Files.move", source, Posix.MODE, false);
            if (isSame(source, target, false)) return;
            clear(target, options);
        }
        int result = Posix.renamePath(FileCalls.nameFor("Files.move", source), target.toString());
        if (result != Posix.EXDEV || isAtomic) {
            FileCalls.check(result, source, target);
            return;
        }
        if ((mode & Posix.S_IFMT) == Posix.S_IFDIR && FileCalls.entries("Files.move", source).length > 0) {
            throw new DirectoryNotEmptyException(source.toString());
        }
        duplicate(source, target, mode, true);
        Files.delete(source);
    }

    static void clear(Path target, CopyOption[] options) throws IOException {
        if (FileCalls.kind("Files.copy", target, LinkOption.NOFOLLOW_LINKS) == 0) return;
        if (!FileCalls.has(options, StandardCopyOption.REPLACE_EXISTING)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        Files.delete(target);
    }

    static boolean isSame(Path a, Path b, boolean followLinks) {
        return agree(a, b, Posix.INODE, followLinks) && agree(a, b, Posix.DEVICE, followLinks);
    }

    private static boolean agree(Path a, Path b, int attribute, boolean followLinks) {
        return Posix.pathAttribute(FileCalls.nameFor("Files.isSameFile", a), attribute, followLinks)
                == Posix.pathAttribute(FileCalls.nameFor("Files.isSameFile", b), attribute, followLinks);
    }

    private static void duplicate(Path source, Path target, int mode, boolean withAttributes) throws IOException {
        String name = target.toString();
        switch (mode & Posix.S_IFMT) {
            case Posix.S_IFLNK -> {
                Files.createSymbolicLink(target, Files.readSymbolicLink(source));
                return;
            }
            case Posix.S_IFDIR -> FileCalls.check(Posix.makeDirectory(name, mode & 0777), target);
            default -> copyContent(source, target, mode & 0777);
        }
        if (!withAttributes) return;
        Posix.setPermissions(name, mode & 0777);
        Posix.setModifiedTime(name, FileCalls.attribute("Files.copy", source, Posix.MODIFIED, true));
    }

    private static void copyContent(Path source, Path target, int permissions) throws IOException {
        try (InputStream in = Files.newInputStream(source);
                OutputStream out = FileCalls.createToWrite(target, permissions)) {
            in.transferTo(out);
        }
    }
}
