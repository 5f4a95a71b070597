package java.nio.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import tamp.internal.Posix;

/** The paths of a tree, each directory before its entries. */
final class FileWalk implements Iterator<Path> {
    private record Visit(Path path, int depth, Visit parent) {}

    private final Deque<Visit> waiting = new ArrayDeque<>();
    private final int maxDepth;
    private final boolean followLinks;

    FileWalk(Path start, int maxDepth, boolean followLinks) throws IOException {
        if (maxDepth < 0) throw new IllegalArgumentException("'maxDepth' is negative");
        FileCalls.attribute("Files.walk", start, Posix.MODE, false);
        this.maxDepth = maxDepth;
        this.followLinks = followLinks;
        waiting.push(new Visit(start, 0, null));
    }

    /** Files.walkFileTree, which follows no links. */
    static FileVisitResult visit(Path path, FileVisitor<? super Path> visitor) throws IOException {
        FileStatus status;
        Path[] entries;
        try {
            status = FileStatus.of("Files.walkFileTree", path, false);
            entries = status.isDirectory() ? FileCalls.entries("Files.walkFileTree", path) : null;
        } catch (IOException e) {
            return visitor.visitFileFailed(path, e);
        }
        if (entries == null) return visitor.visitFile(path, status);
        FileVisitResult result = visitor.preVisitDirectory(path, status);
        if (result != FileVisitResult.CONTINUE) return result;
        for (int i = 0; i < entries.length && result != FileVisitResult.SKIP_SIBLINGS; i++) {
            result = visit(entries[i], visitor);
            if (result == FileVisitResult.TERMINATE) return result;
        }
        return visitor.postVisitDirectory(path, null);
    }

    public boolean hasNext() { return !waiting.isEmpty(); }

    public Path next() {
        Visit visit = waiting.pop();
        String name = FileCalls.nameFor("Files.walk", visit.path);
        try {
            if (visit.depth < maxDepth && Posix.kindOf(name, followLinks) == Posix.S_IFDIR) enter(visit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return visit.path;
    }

    private void enter(Visit directory) throws IOException {
        for (Visit above = directory.parent; followLinks && above != null; above = above.parent) {
            if (FileTransfer.isSame(above.path, directory.path, true)) {
                throw new FileSystemLoopException(directory.path.toString());
            }
        }
        Path[] entries = FileCalls.entries("Files.walk", directory.path);
        for (int i = entries.length - 1; i >= 0; i--) {
            waiting.push(new Visit(entries[i], directory.depth + 1, directory));
        }
    }
}
