import static java.nio.charset.StandardCharsets.*;
import static java.nio.file.StandardCopyOption.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.stream.*;

class NioFiles {
    interface Step { Object run() throws Exception; }

    static Path root;

    static void show(Step step) {
        Object value;
        try {
            value = step.run();
            if (value instanceof Stream<?> stream) {
                try (stream) {
                    value = stream.sorted().toList();
                }
            }
        } catch (Exception e) {
            value = e;
        }
        System.out.println(String.valueOf(value).replace(root.toString(), "ROOT"));
    }

    static Path at(String name) { return root.resolve(name); }

    public static void main(String[] args) throws IOException {
        root = Files.createTempDirectory("tamp").toRealPath();
        paths();
        content(at("a.txt"));
        tree();
        show(() -> Files.find(root, 2, (path, attributes) -> attributes.isRegularFile() && attributes.size() > 3));
        show(() -> Files.readAttributes(at("link"), BasicFileAttributes.class).isDirectory());
        show(() -> Files.walkFileTree(at("none"), new SimpleFileVisitor<>() {}));
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Files.delete(file);
                return FileVisitResult.CONTINUE;
            }

            public FileVisitResult postVisitDirectory(Path directory, IOException failure) throws IOException {
                Files.delete(directory);
                return super.postVisitDirectory(directory, failure);
            }
        });
        show(() -> Files.notExists(root));
    }

    static void paths() {
        List<Path> paths = Stream.of("", "/", "a", "a//b/", "/a/b/c", "/a", "../x/./y/..").map(Path::of).toList();
        for (Path p : paths) {
            List<Path> names = new ArrayList<>();
            p.forEach(names::add);
            show(() -> p + "|" + p.getFileName() + "|" + p.getParent() + "|" + p.getRoot() + "|" + p.getNameCount() + names
                    + p.normalize() + "|" + p.resolveSibling("s") + "|" + p.toFile());
            for (Path q : paths) {
                System.out.print(p.resolve(q) + (p.startsWith(q) ? " S" : " ") + (p.endsWith(q) ? "E " : " "));
                show(() -> p.relativize(q));
            }
        }
        show(() -> Paths.get("", "a", "", "b").equals(Path.of("a/b")) + " " + Path.of("/a/b/c").subpath(1, 3));
        show(() -> Path.of("ab/c").startsWith("a") + " " + Path.of("a/bc").endsWith("c") + " " + Path.of("/..").normalize());
        show(() -> Path.of("a").getName(1));
        show(() -> Path.of("a\0").toString());
        show(() -> Path.of("").toAbsolutePath().toString().equals(System.getProperty("user.dir")));
    }

    static void content(Path file) throws IOException {
        show(() -> Files.readString(file));
        show(() -> Files.writeString(file, "x", APPEND));
        show(() -> Files.write(file, List.of("one", "tw\u00f6")));
        show(() -> Files.writeString(file, "3", CREATE, APPEND));
        show(() -> Files.write(file, new byte[1], CREATE_NEW));
        show(() -> Files.size(file) + " " + Files.readAllBytes(file).length + " " + Files.readString(file).length());
        show(() -> Files.readAllLines(file, ISO_8859_1).get(1).length() + " " + Files.readAllLines(file).get(2));
        show(() -> Files.lines(file).map(String::length));
        show(() -> Files.readString(file, US_ASCII));
        show(() -> Files.writeString(file, "\u20ac", ISO_8859_1));
        show(() -> Files.readString(Files.write(file, new byte[] {65, -1})));
        show(() -> Files.readAllBytes(root));
        show(() -> Files.newInputStream(file, APPEND));
        show(() -> Files.newOutputStream(file, APPEND, TRUNCATE_EXISTING));
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("buffered");
        }
        try (OutputStream out = Files.newOutputStream(file, WRITE)) {
            out.write('B');
        }
        try (BufferedReader in = Files.newBufferedReader(file)) {
            show(in::readLine);
        }
        for (long millis : new long[] {0, 951_782_400_500L, 1_700_000_000_123L}) {
            show(() -> Files.getLastModifiedTime(Files.setLastModifiedTime(file, FileTime.fromMillis(millis))));
        }
    }

    static void tree() throws IOException {
        show(() -> Files.createDirectory(at("d/e")));
        show(() -> Files.createDirectories(at("d/e")) + " " + Files.createDirectories(at("d")));
        show(() -> Files.createDirectories(at("a.txt")));
        show(() -> Files.createFile(at("a.txt/x")));
        show(() -> Files.createFile(at("d/e/f.dat")));
        show(() -> Files.copy(at("a.txt"), at("d/b.txt"), COPY_ATTRIBUTES) + " " + Files.getLastModifiedTime(at("d/b.txt")));
        show(() -> Files.copy(at("a.txt"), at("d/b.txt")));
        show(() -> Files.copy(at("a.txt"), at("a.txt")) + " " + Files.mismatch(at("a.txt"), at("d/b.txt")));
        show(() -> Files.copy(new ByteArrayInputStream(new byte[] {'B', '!', '\n'}), at("d/b.txt"), REPLACE_EXISTING));
        show(() -> Files.copy(at("d/b.txt"), System.out) + " " + Files.mismatch(at("a.txt"), at("d/b.txt")));
        show(() -> Files.move(at("d/b.txt"), at("a.txt")));
        show(() -> Files.move(at("d/b.txt"), at("c.md")));
        show(() -> Files.move(at("none"), at("x"), ATOMIC_MOVE));
        show(() -> Files.readSymbolicLink(Files.createSymbolicLink(at("link"), Path.of("d"))) + " " + at("link/e").toRealPath());
        show(() -> Files.isSymbolicLink(at("link")) + " " + Files.isDirectory(at("link")) + " "
                + Files.isDirectory(at("link"), LinkOption.NOFOLLOW_LINKS) + " " + Files.isSameFile(at("link"), at("d")));
        show(() -> Files.readSymbolicLink(at("d")));
        show(() -> Files.isRegularFile(at("c.md")) + " " + Files.isReadable(root) + " " + Files.isWritable(root) + " "
                + Files.isExecutable(at("c.md")) + " " + Files.isHidden(at(".x")) + " " + Files.exists(at("none")));
        show(() -> Files.list(root));
        show(() -> Files.list(at("a.txt")));
        show(() -> Files.walk(root));
        show(() -> Files.walk(root, 2, FileVisitOption.FOLLOW_LINKS));
        show(() -> Files.walk(at("none")));
        for (String glob : List.of("*.{txt,md}", "[!a-c]*", "?")) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(root, glob)) {
                show(() -> StreamSupport.stream(entries.spliterator(), false));
            }
        }
        show(() -> Files.deleteIfExists(at("d")));
        show(() -> Files.deleteIfExists(at("none")) + " " + Files.deleteIfExists(Files.createTempFile(root, null, null)));
    }
}
