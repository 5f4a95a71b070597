package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import tamp.internal.ChunkDecoder;
import tamp.internal.Encodings;
import tamp.internal.Posix;

public final class Files {
    private Files() {}

    // Reading

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return new FileInputStream(FileCalls.openToRead("Files.newInputStream", path, options));
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, StandardCharsets.UTF_8);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return openText("Files.newBufferedReader", path, charset);
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = new FileInputStream(FileCalls.openToRead("Files.readAllBytes", path))) {
            return in.readAllBytes();
        }
    }

    public static String readString(Path path) throws IOException { return readString(path, StandardCharsets.UTF_8); }

    public static String readString(Path path, Charset charset) throws IOException {
        try (BufferedReader reader = openText("Files.readString", path, charset)) {
            StringBuilder text = new StringBuilder();
            char[] chunk = new char[8192];
            for (int count; (count = reader.read(chunk)) >= 0; ) text.append(chunk, 0, count);
            return text.toString();
        }
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, StandardCharsets.UTF_8);
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        try (BufferedReader reader = openText("Files.readAllLines", path, charset)) {
            List<String> lines = new ArrayList<>();
            for (String line; (line = reader.readLine()) != null; ) lines.add(line);
            return lines;
        }
    }

    public static Stream<String> lines(Path path) throws IOException { return lines(path, StandardCharsets.UTF_8); }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        BufferedReader reader = openText("Files.lines", path, charset);
        return reader.lines().onClose(() -> {
            try {
                reader.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static BufferedReader openText(String operation, Path path, Charset charset) throws IOException {
        Objects.requireNonNull(charset);
        InputStream in = new FileInputStream(FileCalls.openToRead(operation, path));
        return new BufferedReader(new InputStreamReader(in, charset, new ChunkDecoder(in, charset, true)));
    }

    // Writing

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return new FileOutputStream(FileCalls.openToWrite("Files.newOutputStream", path, options));
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, StandardCharsets.UTF_8, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        OutputStream out = new FileOutputStream(FileCalls.openToWrite("Files.newBufferedWriter", path, options));
        return new BufferedWriter(new OutputStreamWriter(out, charset));
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        return store("Files.write", path, Objects.requireNonNull(bytes), options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws IOException {
        return write(path, lines, StandardCharsets.UTF_8, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        StringBuilder text = new StringBuilder();
        for (CharSequence line : lines) text.append(line).append('\n');
        return store("Files.write", path, Encodings.encodeStrictly(text.toString(), charset), options);
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return writeString(path, text, StandardCharsets.UTF_8, options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        return store("Files.writeString", path, Encodings.encodeStrictly(text.toString(), charset), options);
    }

    private static Path store(String operation, Path path, byte[] bytes, OpenOption[] options) throws IOException {
        try (OutputStream out = new FileOutputStream(FileCalls.openToWrite(operation, path, options))) {
            out.write(bytes);
        }
        return path;
    }

    // Making and removing

    public static Path createFile(Path path) throws IOException {
        FileCalls.check(FileCalls.createFile(FileCalls.nameFor("Files.createFile", path), 0666), path);
        return path;
    }

    public static Path createDirectory(Path path) throws IOException {
        FileCalls.check(Posix.makeDirectory(FileCalls.nameFor("Files.createDirectory", path), 0777), path);
        return path;
    }

    public static Path createDirectories(Path path) throws IOException {
        String name = FileCalls.nameFor("Files.createDirectories", path);
        int result = Posix.makeDirectory(name, 0777);
        if (result == Posix.ENOENT && path.getParent() != null) {
            createDirectories(path.getParent());
            result = Posix.makeDirectory(name, 0777);
        }
        if (!isDirectory(path)) FileCalls.check(result, path);
        return path;
    }

    public static Path createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(temporaryDirectory(), prefix, suffix);
    }

    public static Path createTempFile(Path directory, String prefix, String suffix) throws IOException {
        return FileCalls.createTemporary("Files.createTempFile", directory, prefix, suffix == null ? ".tmp" : suffix);
    }

    public static Path createTempDirectory(String prefix) throws IOException {
        return createTempDirectory(temporaryDirectory(), prefix);
    }

    public static Path createTempDirectory(Path directory, String prefix) throws IOException {
        return FileCalls.createTemporary("Files.createTempDirectory", directory, prefix, null);
    }

    private static Path temporaryDirectory() { return Path.of(System.getProperty("java.io.tmpdir")); }

    public static Path createSymbolicLink(Path link, Path target) throws IOException {
        String name = FileCalls.nameFor("Files.createSymbolicLink", link);
        FileCalls.check(Posix.makeSymbolicLink(name, target.toString()), link);
        return link;
    }

    public static Path readSymbolicLink(Path link) throws IOException {
        FileCalls.attribute("Files.readSymbolicLink", link, Posix.MODE, false);
        String target = Posix.linkTarget(link.toString());
        if (target == null) throw new NotLinkException(link.toString());
        return Path.of(target);
    }

    public static void delete(Path path) throws IOException {
        FileCalls.check(Posix.removePath(FileCalls.nameFor("Files.delete", path)), path);
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        int result = Posix.removePath(FileCalls.nameFor("Files.deleteIfExists", path));
        return result != Posix.ENOENT && FileCalls.check(result, path) == 0;
    }

    // Copying

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        FileTransfer.copy(source, target, options);
        return target;
    }

    public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
        Objects.requireNonNull(in);
        FileTransfer.clear(target, options);
        try (OutputStream out = FileCalls.createToWrite(target, 0666)) {
            return in.transferTo(out);
        }
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        try (InputStream in = new FileInputStream(FileCalls.openToRead("Files.copy", source))) {
            return in.transferTo(out);
        }
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        FileTransfer.move(source, target, options);
        return target;
    }

    // Asking

    public static boolean exists(Path path, LinkOption... options) {
        return FileCalls.kind("Files.exists", path, options) != 0;
    }

    public static boolean notExists(Path path, LinkOption... options) {
        String name = FileCalls.nameFor("Files.notExists", path);
        return Posix.pathAttribute(name, Posix.MODE, options.length == 0) == Posix.ENOENT;
    }

    public static boolean isDirectory(Path path, LinkOption... options) {
        return FileCalls.kind("Files.isDirectory", path, options) == Posix.S_IFDIR;
    }

    public static boolean isRegularFile(Path path, LinkOption... options) {
        return FileCalls.kind("Files.isRegularFile", path, options) == Posix.S_IFREG;
    }

    public static boolean isSymbolicLink(Path path) {
        return FileCalls.kind("Files.isSymbolicLink", path, LinkOption.NOFOLLOW_LINKS) == Posix.S_IFLNK;
    }

    public static boolean isReadable(Path path) { return permits("Files.isReadable", path, Posix.R_OK); }
    public static boolean isWritable(Path path) { return permits("Files.isWritable", path, Posix.W_OK); }
    public static boolean isExecutable(Path path) { return permits("Files.isExecutable", path, Posix.X_OK); }
    public static boolean isHidden(Path path) throws IOException { return path.toFile().isHidden(); }

    public static long size(Path path) throws IOException {
        return FileCalls.attribute("Files.size", path, Posix.SIZE, true);
    }

    private static boolean permits(String operation, Path path, int access) {
        return Posix.checkAccess(FileCalls.nameFor(operation, path), access) == 0;
    }

    public static boolean isSameFile(Path a, Path b) throws IOException {
        if (a.equals(b)) return true;
        FileCalls.attribute("Files.isSameFile", a, Posix.MODE, true);
        FileCalls.attribute("Files.isSameFile", b, Posix.MODE, true);
        return FileTransfer.isSame(a, b, true);
    }

    public static long mismatch(Path a, Path b) throws IOException {
        return isSameFile(a, b) ? -1 : Arrays.mismatch(readAllBytes(a), readAllBytes(b));
    }

    public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (type != BasicFileAttributes.class) throw new UnsupportedOperationException();
        return type.cast(FileStatus.of("Files.readAttributes", path, options.length == 0));
    }

    public static FileTime getLastModifiedTime(Path path, LinkOption... options) throws IOException {
        boolean followLinks = options.length == 0;
        return FileTime.fromMillis(FileCalls.attribute("Files.getLastModifiedTime", path, Posix.MODIFIED, followLinks));
    }

    public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
        String name = FileCalls.nameFor("Files.setLastModifiedTime", path);
        FileCalls.check(Posix.setModifiedTime(name, time.toMillis()), path);
        return path;
    }

    // Directories

    public static Stream<Path> list(Path directory) throws IOException {
        return Arrays.stream(FileCalls.entries("Files.list", directory));
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE, options);
    }

    public static Stream<Path> walk(Path start, int maxDepth, FileVisitOption... options) throws IOException {
        FileWalk walk = new FileWalk(start, maxDepth, options.length > 0);
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(walk, Spliterator.DISTINCT), false);
    }

    public static Stream<Path> find(Path start, int maxDepth, BiPredicate<Path, BasicFileAttributes> matcher,
            FileVisitOption... options) throws IOException {
        return walk(start, maxDepth, options).filter(path -> {
            try {
                return matcher.test(path, FileStatus.of("Files.find", path, options.length > 0 && exists(path)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) throws IOException {
        FileWalk.visit(start, visitor);
        return start;
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory) throws IOException {
        return new Listing(directory, entry -> true);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory, String glob) throws IOException {
        String regex = Listing.regexOf(glob);
        return new Listing(directory, entry -> entry.getFileName().toString().matches(regex));
    }

    public static DirectoryStream<Path> newDirectoryStream(Path directory, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        return new Listing(directory, filter);
    }
}
