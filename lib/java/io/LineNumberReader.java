package java.io;

import java.util.Objects;

/** Gives every line end as one line feed. A last line with no end counts too. */
public class LineNumberReader extends BufferedReader {
    private static final int NONE = -1;

    private int lineNumber;
    private int previous = NONE;
    private int markedLineNumber;
    private int markedPrevious;

    public LineNumberReader(Reader in) { super(in); }
    public LineNumberReader(Reader in, int size) { super(in, size); }

    public int getLineNumber() { return lineNumber; }
    public void setLineNumber(int lineNumber) { this.lineNumber = lineNumber; }

    public synchronized int read() throws IOException {
        int c = super.read();
        if (c == '\n' && previous == '\r') c = super.read();
        boolean endsLine = c == '\n' || c == '\r';
        if (endsLine || c < 0 && previous != NONE && previous != '\n' && previous != '\r') lineNumber++;
        previous = c;
        return endsLine ? '\n' : c;
    }

    public synchronized int read(char[] chars, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, chars.length);
        int got = super.read(chars, offset, count);
        if (got < 0) return read();
        for (int i = offset; i < offset + got; previous = chars[i++]) {
            if (chars[i] == '\r' || chars[i] == '\n' && previous != '\r') lineNumber++;
        }
        return got;
    }

    public synchronized String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int c;
        while ((c = read()) >= 0 && c != '\n') line.append((char) c);
        return c < 0 && line.length() == 0 ? null : line.toString();
    }

    public synchronized long skip(long count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("skip() value is negative");
        long done = 0;
        for (char[] one = new char[1]; done < count && read(one, 0, 1) > 0; ) done++;
        return done;
    }

    public synchronized void mark(int limit) throws IOException {
        super.mark(previous == '\r' && limit >= 0 && limit < Integer.MAX_VALUE ? limit + 1 : limit);
        markedLineNumber = lineNumber;
        markedPrevious = previous;
    }

    public synchronized void reset() throws IOException {
        super.reset();
        lineNumber = markedLineNumber;
        previous = markedPrevious;
    }
}
