package java.io;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import tamp.internal.Vm;

public class BufferedReader extends Reader {
    private static final int UNMARKED = -1, MARK_LOST = -2;

    private final Reader in;
    /** Null once closed. */
    private char[] buffer;
    private int position;
    private int end;
    private int mark = UNMARKED;
    private int markLimit;
    /** A line ended at a carriage return, so a line feed right after it is not data. */
    private boolean afterReturn;
    private boolean markAfterReturn;

    public BufferedReader(Reader in) { this(in, CHUNK); }

    public BufferedReader(Reader in, int size) {
        super(in);
        if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        this.in = in;
        buffer = new char[size];
    }

    public int read() throws IOException {
        synchronized (lock) {
            checkOpen();
            return hasMore() ? buffer[position++] : -1;
        }
    }

    public int read(char[] chars, int offset, int count) throws IOException {
        synchronized (lock) {
            checkOpen();
            Objects.checkFromIndexSize(offset, count, chars.length);
            int done = 0;
            while (done < count && (done == 0 || in.ready()) && hasMore()) {
                int part = Math.min(count - done, end - position);
                System.arraycopy(buffer, position, chars, offset + done, part);
                position += part;
                done += part;
            }
            return done == 0 && count > 0 ? -1 : done;
        }
    }

    public String readLine() throws IOException {
        synchronized (lock) {
            checkOpen();
            StringBuilder start = null;
            while (hasMore()) {
                int from = position;
                position = lineEnd();
                String part = new String(buffer, from, position - from);
                if (position < end) {
                    afterReturn = buffer[position++] == '\r';
                    return start == null ? part : start.append(part).toString();
                }
                if (start == null) start = new StringBuilder();
                start.append(part);
            }
            return start == null ? null : start.toString();
        }
    }

    private int lineEnd() {
        char[] chars = buffer;
        int at = position;
        while (at < end && chars[at] != '\n' && chars[at] != '\r') at++;
        return at;
    }

    public Stream<String> lines() {
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(new Lines(), traits), false);
    }

    public long skip(long count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("skip value is negative");
        synchronized (lock) {
            checkOpen();
            long left = count;
            while (left > 0 && hasMore()) {
                int part = (int) Math.min(left, end - position);
                position += part;
                left -= part;
            }
            return count - left;
        }
    }

    public boolean ready() throws IOException {
        synchronized (lock) {
            checkOpen();
            if (afterReturn && (position < end || in.ready() && fill())) skipLineFeed();
            return position < end || in.ready();
        }
    }

    public boolean markSupported() { return true; }

    public void mark(int limit) throws IOException {
        if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
        synchronized (lock) {
            checkOpen();
            mark = position;
            markLimit = limit;
            markAfterReturn = afterReturn;
        }
    }

    public void reset() throws IOException {
        synchronized (lock) {
            checkOpen();
            if (mark < 0) throw new IOException(mark == MARK_LOST ? "Mark invalid" : "Stream not marked");
            position = mark;
            afterReturn = markAfterReturn;
        }
    }

    public void close() throws IOException {
        synchronized (lock) {
            if (buffer == null) return;
            checkUndoable();
            buffer = null;
            in.close();
        }
    }

    void checkUndoable() { in.checkUndoable(); }

    private void checkOpen() throws IOException {
        if (Vm.inTransaction()) checkUndoable();
        if (buffer == null) throw new IOException("Stream closed");
    }

    private boolean hasMore() throws IOException {
        if (afterReturn) {
            if (position == end && !fill()) return false;
            skipLineFeed();
        }
        return position < end || fill();
    }

    private void skipLineFeed() {
        if (buffer[position] == '\n') position++;
        afterReturn = false;
    }

    private boolean fill() throws IOException {
        position = end = keepMarked();
        int count;
        do {
            count = in.read(buffer, end, buffer.length - end);
        } while (count == 0);
        if (count > 0) end += count;
        return count > 0;
    }

    /** Moves what reset() may still need to the front of the buffer, and returns its length. */
    private int keepMarked() {
        if (mark >= 0 && end - mark >= markLimit) mark = MARK_LOST;
        if (mark < 0) return 0;
        int kept = end - mark;
        char[] target = kept < buffer.length ? buffer : new char[(int) Math.min(markLimit, 2L * kept)];
        System.arraycopy(buffer, mark, target, 0, kept);
        buffer = target;
        mark = 0;
        return kept;
    }

    private final class Lines implements Iterator<String> {
        private String ahead;

        public boolean hasNext() {
            try {
                return ahead != null || (ahead = readLine()) != null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public String next() {
            if (!hasNext()) throw new NoSuchElementException();
            String line = ahead;
            ahead = null;
            return line;
        }
    }
}
