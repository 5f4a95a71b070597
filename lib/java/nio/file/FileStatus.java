package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import tamp.internal.Posix;

record FileStatus(int kind, long size, FileTime lastModifiedTime) implements BasicFileAttributes {
    static FileStatus of(String operation, Path path, boolean followLinks) throws IOException {
        return new FileStatus((int) FileCalls.attribute(operation, path, Posix.MODE, followLinks) & Posix.S_IFMT,
                FileCalls.attribute(operation, path, Posix.SIZE, followLinks),
                FileTime.fromMillis(FileCalls.attribute(operation, path, Posix.MODIFIED, followLinks)));
    }

    public boolean isRegularFile() { return kind == Posix.S_IFREG; }
    public boolean isDirectory() { return kind == Posix.S_IFDIR; }
    public boolean isSymbolicLink() { return kind == Posix.S_IFLNK; }
    public boolean isOther() { return !isRegularFile() && !isDirectory() && !isSymbolicLink(); }
}
