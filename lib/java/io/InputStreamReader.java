package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import tamp.internal.ChunkDecoder;
import tamp.internal.Encodings;
import tamp.internal.Vm;

public class InputStreamReader extends Reader {
    private final InputStream in;
    private final Charset charset;
    private final ChunkDecoder decoder;
    private String decoded = "";
    private int position;
    private boolean closed;

    public InputStreamReader(InputStream in) { this(in, Charset.defaultCharset()); }

    public InputStreamReader(InputStream in, String charsetName) throws UnsupportedEncodingException {
        this(in, Encodings.named(charsetName));
    }

    public InputStreamReader(InputStream in, Charset charset) {
        this(in, charset, new ChunkDecoder(in, charset, false));
    }

    /** For Files, which is in another package. Programs cannot name the decoder's type. */
    public InputStreamReader(InputStream in, Charset charset, ChunkDecoder decoder) {
        super(in);
        this.in = in;
        this.charset = Objects.requireNonNull(charset, "charset");
        this.decoder = decoder;
    }

    public String getEncoding() { return closed ? null : Encodings.historicalName(charset); }

    public int read() throws IOException {
        synchronized (lock) {
            checkOpen();
            return hasMore() ? decoded.charAt(position++) : -1;
        }
    }

    public int read(char[] chars, int offset, int count) throws IOException {
        synchronized (lock) {
            checkOpen();
            Objects.checkFromIndexSize(offset, count, chars.length);
            int done = 0;
            while (done < count && (done == 0 || ready()) && hasMore()) {
                int part = Math.min(count - done, decoded.length() - position);
                decoded.getChars(position, position + part, chars, offset + done);
                position += part;
                done += part;
            }
            return done == 0 && count > 0 ? -1 : done;
        }
    }

    public boolean ready() throws IOException {
        synchronized (lock) {
            checkOpen();
            try {
                return position < decoded.length() || in.available() > 0;
            } catch (IOException e) {
                return false;
            }
        }
    }

    public void close() throws IOException {
        synchronized (lock) {
            if (closed) return;
            checkUndoable();
            closed = true;
            in.close();
        }
    }

    void checkUndoable() { in.checkUndoable(); }

    private void checkOpen() throws IOException {
        if (Vm.inTransaction()) checkUndoable();
        if (closed) throw new IOException("Stream closed");
    }

    private boolean hasMore() throws IOException {
        if (position < decoded.length()) return true;
        decoded = decoder.next();
        position = 0;
        return !decoded.isEmpty();
    }
}
