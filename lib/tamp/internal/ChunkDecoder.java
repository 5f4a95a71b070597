package tamp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.util.Arrays;

/** Decodes a stream piece by piece, holding back a character whose bytes have not all arrived. */
public final class ChunkDecoder {
    private final InputStream in;
    private final byte[] bytes = new byte[8192];
    /** Whether bad bytes are an error, or become U+FFFD. */
    private final boolean isStrict;
    private Charset charset;
    private int size;

    public ChunkDecoder(InputStream in, Charset charset, boolean isStrict) {
        this.in = in;
        this.charset = charset;
        this.isStrict = isStrict;
    }

    /** Empty only at the end. */
    public String next() throws IOException {
        while (true) {
            int count = in.read(bytes, size, bytes.length - size);
            if (count == 0) throw new IOException("Underlying input stream returned zero bytes");
            if (count < 0) return take(size);
            size += count;
            if (size >= 2 && charset.name().equals("UTF-16")) readByteOrder();
            String text = take(wholeLength());
            if (!text.isEmpty()) return text;
        }
    }

    private String take(int count) throws IOException {
        String text = new String(bytes, 0, count, charset);
        if (isStrict && text.indexOf(0xFFFD) >= 0
                && !Arrays.equals(text.getBytes(charset), Arrays.copyOf(bytes, count))) {
            throw new MalformedInputException(1);
        }
        drop(count);
        return text;
    }

    private void drop(int count) {
        size -= count;
        System.arraycopy(bytes, count, bytes, 0, size);
    }

    private void readByteOrder() {
        int mark = (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
        charset = Charset.forName(mark == 0xFFFE ? "UTF-16LE" : "UTF-16BE");
        if (mark == 0xFFFE || mark == 0xFEFF) drop(2);
    }

    private int wholeLength() {
        String name = charset.name();
        if (name.equals("UTF-8")) return wholeUtf8Length();
        if (!name.startsWith("UTF-16")) return size;
        int even = size & ~1;
        boolean endsInHighSurrogate = even > 0 && (bytes[even - (name.endsWith("LE") ? 1 : 2)] & 0xFC) == 0xD8;
        return endsInHighSurrogate ? even - 2 : even;
    }

    private int wholeUtf8Length() {
        for (int back = 1; back <= Math.min(3, size); back++) {
            int b = bytes[size - back] & 0xFF;
            if (b < 0x80) break;
            if (b >= 0xC0) return back < (b < 0xE0 ? 2 : b < 0xF0 ? 3 : 4) ? size - back : size;
        }
        return size;
    }
}
