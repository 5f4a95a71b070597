package java.nio.file;

import java.io.IOException;
import tamp.internal.PathText;
import tamp.internal.Posix;

final class TextPath implements Path {
    /** Tidy. The empty path has one name, which is empty. */
    private final String text;

    private TextPath(String text) { this.text = text; }

    static Path parse(String text) {
        if (text.indexOf(0) >= 0) throw new InvalidPathException(text, "Nul character not allowed");
        return new TextPath(PathText.tidy(text));
    }

    public boolean isAbsolute() { return text.startsWith("/"); }
    public Path getRoot() { return isAbsolute() ? new TextPath("/") : null; }
    public Path getFileName() { return text.equals("/") ? null : new TextPath(PathText.lastName(text)); }
    public Path getParent() { return PathText.parent(text) == null ? null : new TextPath(PathText.parent(text)); }
    public int getNameCount() { return text.isEmpty() ? 1 : PathText.names(text).length; }
    public Path getName(int index) { return subpath(index, index + 1); }
    public Path normalize() { return new TextPath(PathText.normalize(text)); }
    public Path toAbsolutePath() { return new TextPath(PathText.absolute(text)); }

    public Path subpath(int from, int to) {
        if (from < 0 || from >= to || to > getNameCount()) throw new IllegalArgumentException();
        return text.isEmpty() ? this : new TextPath(PathText.fromNames(false, PathText.names(text), from, to));
    }

    public boolean startsWith(Path other) {
        String start = other.toString();
        return text.equals(start) || !start.isEmpty() && text.startsWith(start.equals("/") ? start : start + "/");
    }

    public boolean endsWith(Path other) {
        String end = other.toString();
        return text.equals(end) || !end.isEmpty() && text.endsWith("/" + end);
    }

    public Path resolve(Path other) {
        return other.isAbsolute() || text.isEmpty() ? other : new TextPath(PathText.join(text, other.toString()));
    }

    public Path relativize(Path other) {
        if (isAbsolute() != other.isAbsolute()) throw new IllegalArgumentException("'other' is different type of Path");
        if (text.isEmpty()) return other;
        String[] from = PathText.names(PathText.normalize(text));
        String[] to = PathText.names(PathText.normalize(other.toString()));
        int shared = 0;
        while (shared < from.length && shared < to.length && from[shared].equals(to[shared])) shared++;
        if (shared < from.length && from[shared].equals("..")) {
            throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other);
        }
        return parse("../".repeat(from.length - shared) + PathText.fromNames(false, to, shared, to.length));
    }

    public Path toRealPath(LinkOption... options) throws IOException {
        boolean followLinks = options.length == 0;
        FileCalls.attribute("Path.toRealPath", this, Posix.MODE, followLinks);
        String real = followLinks ? Posix.realPath(PathText.absolute(text)) : null;
        return real == null ? toAbsolutePath().normalize() : new TextPath(real);
    }

    public int compareTo(Path other) { return text.compareTo(other.toString()); }
    public boolean equals(Object other) { return other instanceof TextPath path && text.equals(path.text); }
    public int hashCode() { return text.hashCode(); }
    public String toString() { return text; }
}
