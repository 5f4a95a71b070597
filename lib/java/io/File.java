package java.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tamp.internal.PathText;
import tamp.internal.Posix;
import tamp.internal.ShutdownHooks;
import tamp.internal.Vm;

public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = '/';
    public static final String separator = "/";
    public static final char pathSeparatorChar = ':';
    public static final String pathSeparator = ":";

    private final String path;

    public File(String path) { this.path = PathText.tidy(path); }
    public File(File parent, String child) { this(parent == null ? null : parent.path, child); }

    public File(String parent, String child) {
        this(parent == null ? child : parent + "/" + Objects.requireNonNull(child));
    }

    public static File[] listRoots() { return new File[] {new File("/")}; }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(prefix, suffix, null);
    }

    public static File createTempFile(String prefix, String suffix, File directory) throws IOException {
        if (prefix.length() < 3) {
            throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3");
        }
        if (directory == null) directory = new File(System.getProperty("java.io.tmpdir"));
        while (true) {
            String name = PathText.temporaryName(PathText.lastName(prefix), suffix == null ? ".tmp" : suffix);
            if (name.contains("/")) throw new IOException("Unable to create temporary file, " + name);
            File file = new File(directory, name);
            if (file.createNewFile()) return file;
        }
    }

    public String getPath() { return path; }
    public String getName() { return PathText.lastName(path); }
    public String getParent() { return PathText.parent(path); }
    public File getParentFile() { return getParent() == null ? null : new File(getParent()); }
    public boolean isAbsolute() { return path.startsWith("/"); }
    public boolean isHidden() { return getName().startsWith("."); }
    public String getAbsolutePath() { return PathText.absolute(path); }
    public File getAbsoluteFile() { return new File(getAbsolutePath()); }
    public File getCanonicalFile() throws IOException { return new File(getCanonicalPath()); }
    public Path toPath() { return Path.of(path); }

    public String getCanonicalPath() throws IOException {
        if (pathFor("File.getCanonicalPath").indexOf(0) >= 0) throw new IOException("Invalid file path");
        // Links are resolved in as much of the path as exists.
        String absolute = getAbsolutePath();
        for (String start = absolute; start != null; start = PathText.parent(start)) {
            String real = Posix.realPath(start);
            if (real != null) return PathText.normalize(real + "/" + absolute.substring(start.length()));
        }
        return PathText.normalize(absolute);
    }

    public boolean exists() { return Posix.kindOf(pathFor("File.exists"), true) != 0; }
    public boolean isFile() { return Posix.kindOf(pathFor("File.isFile"), true) == Posix.S_IFREG; }
    public boolean isDirectory() { return Posix.kindOf(pathFor("File.isDirectory"), true) == Posix.S_IFDIR; }
    public boolean canRead() { return Posix.checkAccess(pathFor("File.canRead"), Posix.R_OK) == 0; }
    public boolean canWrite() { return Posix.checkAccess(pathFor("File.canWrite"), Posix.W_OK) == 0; }
    public boolean canExecute() { return Posix.checkAccess(pathFor("File.canExecute"), Posix.X_OK) == 0; }
    public long length() { return Math.max(0, Posix.pathAttribute(pathFor("File.length"), Posix.SIZE, true)); }

    public long lastModified() {
        return Math.max(0, Posix.pathAttribute(pathFor("File.lastModified"), Posix.MODIFIED, true));
    }

    public boolean createNewFile() throws IOException {
        if (pathFor("File.createNewFile").indexOf(0) >= 0) throw new IOException("Invalid file path");
        int handle = Posix.openFile(path, Posix.O_WRONLY | Posix.O_CREAT | Posix.O_EXCL, 0666);
        if (handle == Posix.EEXIST) return false;
        if (handle < 0) throw new IOException(Posix.errorText(handle));
        Posix.closeFile(handle);
        return true;
    }

    public boolean delete() { return Posix.removePath(pathFor("File.delete")) == 0; }
    public void deleteOnExit() { Doomed.add(pathFor("File.deleteOnExit")); }
    public boolean mkdir() { return Posix.makeDirectory(pathFor("File.mkdir"), 0777) == 0; }
    public boolean renameTo(File target) { return Posix.renamePath(pathFor("File.renameTo"), target.path) == 0; }

    public boolean mkdirs() {
        if (Posix.kindOf(pathFor("File.mkdirs"), true) != 0) return false;
        File parent = getParentFile();
        if (parent != null) parent.mkdirs();
        return mkdir();
    }

    public String[] list() { return Posix.list(pathFor("File.list")); }
    public File[] listFiles() { return listFiles((FilenameFilter) null); }

    public String[] list(FilenameFilter filter) {
        String[] names = list();
        if (names == null || filter == null) return names;
        List<String> accepted = new ArrayList<>();
        for (String name : names) {
            if (filter.accept(this, name)) accepted.add(name);
        }
        return accepted.toArray(new String[0]);
    }

    public File[] listFiles(FilenameFilter filter) {
        String[] names = list(filter);
        if (names == null) return null;
        File[] files = new File[names.length];
        for (int i = 0; i < names.length; i++) files[i] = new File(this, names[i]);
        return files;
    }

    public File[] listFiles(FileFilter filter) {
        return listFiles((directory, name) -> filter == null || filter.accept(new File(directory, name)));
    }

    public boolean setLastModified(long millis) {
        if (millis < 0) throw new IllegalArgumentException("Negative time");
        return Posix.setModifiedTime(pathFor("File.setLastModified"), millis) == 0;
    }

    public boolean setReadOnly() { return setWritable(false, false); }
    public boolean setReadable(boolean allowed) { return setReadable(allowed, true); }
    public boolean setWritable(boolean allowed) { return setWritable(allowed, true); }
    public boolean setExecutable(boolean allowed) { return setExecutable(allowed, true); }
    public boolean setReadable(boolean allowed, boolean ownerOnly) { return permit(Posix.R_OK, allowed, ownerOnly); }
    public boolean setWritable(boolean allowed, boolean ownerOnly) { return permit(Posix.W_OK, allowed, ownerOnly); }
    public boolean setExecutable(boolean allowed, boolean ownerOnly) { return permit(Posix.X_OK, allowed, ownerOnly); }

    public int compareTo(File other) { return path.compareTo(other.path); }
    public boolean equals(Object other) { return other instanceof File file && path.equals(file.path); }
    public int hashCode() { return path.hashCode() ^ 1234321; }
    public String toString() { return getPath(); }

    private boolean permit(int access, boolean allowed, boolean ownerOnly) {
        int mode = (int) Posix.pathAttribute(pathFor("Changing a file's permissions"), Posix.MODE, true);
        int bits = access * (ownerOnly ? 0100 : 0111);
        return mode >= 0 && Posix.setPermissions(path, allowed ? mode | bits : mode & ~bits) == 0;
    }

    private String pathFor(String operation) {
        Vm.requireIrrevocable(operation);
        return path;
    }

    /** The files to delete on exit, newest first, so that a folder goes after what was put in it. */
    private static final class Doomed {
        private static final List<String> paths = new ArrayList<>();

        static synchronized void add(String path) {
            if (paths.isEmpty()) ShutdownHooks.finishWith(Doomed::deleteAll);
            paths.add(path);
        }

        private static synchronized void deleteAll() {
            for (int i = paths.size() - 1; i >= 0; i--) Posix.removePath(paths.get(i));
        }
    }
}
