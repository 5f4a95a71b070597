package java.io;

/** How DataInput and DataOutput lay values out in bytes: big-endian numbers, and text in modified UTF-8. */
final class DataFormat {
    private static final int LONGEST_TEXT = 0xFFFF;

    private DataFormat() {}

    static long readNumber(DataInput in, int width) throws IOException {
        byte[] bytes = new byte[width];
        in.readFully(bytes);
        long value = 0;
        for (byte b : bytes) value = value << 8 | b & 0xFF;
        return value;
    }

    static byte[] number(long value, int width) {
        byte[] bytes = new byte[width];
        for (int i = width - 1; i >= 0; i--, value >>= 8) bytes[i] = (byte) value;
        return bytes;
    }

    /** The low `width` bytes of each character. */
    static byte[] chars(String text, int width) {
        byte[] bytes = new byte[text.length() * width];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (text.charAt(i / width) >> 8 * (width - 1 - i % width));
        }
        return bytes;
    }

    static byte[] utf(String text) throws UTFDataFormatException {
        int size = 0;
        for (int i = 0; i < text.length(); i++) size += 1 + trailingBytes(text.charAt(i));
        if (size > LONGEST_TEXT) {
            String ends = text.substring(0, 8) + "..." + text.substring(text.length() - 8);
            throw new UTFDataFormatException("encoded string (" + ends + ") too long: " + size + " bytes");
        }
        byte[] bytes = new byte[2 + size];
        System.arraycopy(number(size, 2), 0, bytes, 0, 2);
        for (int i = 0, at = 2; i < text.length(); i++) {
            char c = text.charAt(i);
            int trailing = trailingBytes(c);
            bytes[at++] = (byte) (trailing == 0 ? c : 0xFF80 >> trailing | c >> 6 * trailing);
            while (trailing-- > 0) bytes[at++] = (byte) (0x80 | c >> 6 * trailing & 0x3F);
        }
        return bytes;
    }

    private static int trailingBytes(char c) { return c >= 0x800 ? 2 : c >= 0x80 || c == 0 ? 1 : 0; }

    static String readUtf(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedShort()];
        in.readFully(bytes);
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < bytes.length; ) {
            int lead = bytes[at] & 0xFF;
            if (lead >= 0x80 && lead < 0xC0 || lead >= 0xF0) throw malformed("malformed input around byte " + at);
            int trailing = lead < 0x80 ? 0 : lead < 0xE0 ? 1 : 2;
            if (at + trailing >= bytes.length) throw malformed("malformed input: partial character at end");
            int c = trailing == 0 ? lead : lead & 0x3F >> trailing;
            for (int i = 1; i <= trailing; i++) {
                if ((bytes[at + i] & 0xC0) != 0x80) throw malformed("malformed input around byte " + (at + 2));
                c = c << 6 | bytes[at + i] & 0x3F;
            }
            text.append((char) c);
            at += 1 + trailing;
        }
        return text.toString();
    }

    private static IOException malformed(String message) { return new UTFDataFormatException(message); }
}
