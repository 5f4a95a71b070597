package java.nio.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A directory's entries, all read when it is opened. */
final class Listing implements DirectoryStream<Path> {
    private final List<Path> entries = new ArrayList<>();
    private boolean isTaken;
    private boolean isClosed;

    Listing(Path directory, Filter<? super Path> filter) throws IOException {
        for (Path entry : FileCalls.entries("Files.newDirectoryStream", directory)) {
            if (filter.accept(entry)) entries.add(entry);
        }
    }

    public Iterator<Path> iterator() {
        if (isClosed) throw new IllegalStateException("Directory stream is closed");
        if (isTaken) throw new IllegalStateException("Iterator already obtained");
        isTaken = true;
        return List.copyOf(entries).iterator();
    }

    public void close() { isClosed = true; }

    /** The regular expression for a glob over one name. */
    static String regexOf(String glob) {
        StringBuilder regex = new StringBuilder("(?s)");
        boolean inSet = false;
        boolean inGroup = false;
        for (int i = 0; i < glob.length(); i++) {
            char c = glob.charAt(i);
            if (inSet) {
                boolean negates = c == '!' && glob.charAt(i - 1) == '[';
                regex.append(negates ? "^" : c == ']' || c == '-' ? c : literal(c));
                inSet = c != ']';
                continue;
            }
            regex.append(switch (c) {
                case '*' -> ".*";
                case '?' -> ".";
                case '[' -> "[";
                case '{' -> "(?:";
                case '}' -> inGroup ? ")" : literal(c);
                case ',' -> inGroup ? "|" : ",";
                case '\\' -> ++i < glob.length() ? literal(glob.charAt(i)) : "\\";
                default -> literal(c);
            });
            inSet = c == '[';
            inGroup = c == '{' || inGroup && c != '}';
        }
        return regex.toString();
    }

    private static String literal(char c) { return (c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "") + c; }
}
