package java.util;

import java.io.IOException;
import java.io.Reader;

/** What a Scanner has read and not yet consumed. It reads no further than it must, since a person may be typing. */
final class ScannerInput {
    private static final int CHUNK = 1024;

    /** Null once it is exhausted. */
    private Reader source;
    String text;
    int position;
    IOException failure;

    ScannerInput(Reader source, String text) {
        this.source = source;
        this.text = text;
    }

    boolean isComplete() { return source == null; }

    /** The character that far past the position, or -1 at the end. */
    int peek(int ahead) {
        while (position + ahead >= text.length()) {
            if (!readMore()) return -1;
        }
        return text.charAt(position + ahead);
    }

    String slice(int from, int to) { return text.substring(position + from, position + to); }

    /** False at the end. Distances from the position stay valid, but not the position itself. */
    boolean readMore() {
        if (source == null) return false;
        // Asking for as much again as is held keeps the copying of a long line linear.
        char[] chars = new char[Math.max(CHUNK, text.length() - position) + 1];
        int count = read(chars);
        if (count < 0) {
            source = null;
            return false;
        }
        int dropped = Math.max(position - 1, 0); // One character stays, for patterns that look behind.
        text = text.substring(dropped).concat(new String(chars, 0, count));
        position -= dropped;
        return true;
    }

    /** Never ends in the middle of a surrogate pair. */
    private int read(char[] chars) {
        try {
            int count = source.read(chars, 0, chars.length - 1);
            if (count > 0 && Character.isHighSurrogate(chars[count - 1]) && source.read(chars, count, 1) > 0) count++;
            return count;
        } catch (IOException e) {
            failure = e;
            return -1;
        }
    }
}
