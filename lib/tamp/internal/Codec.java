package tamp.internal;

import java.nio.charset.Charset;

/** A charset together with its conversions, which replace whatever they cannot convert. */
public abstract class Codec extends Charset {
    private static final char REPLACEMENT = 0xFFFD, BYTE_ORDER_MARK = 0xFEFF;
    private static final String WINDOWS_FROM_128 =
            "\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD"
            + "\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";

    public static final Codec UTF_8 = new Codec("UTF-8", "UTF8", "unicode-1-1-utf-8") {
        public byte[] toBytes(String text) { return Utf8.encode(text); }
        public String toText(byte[] bytes, int from, int to) { return Utf8.decode(bytes, from, to); }
    };
    public static final Codec US_ASCII = new SingleByte(0x7F, "", "US-ASCII", "ASCII", "ISO646-US", "ANSI_X3.4-1968");
    public static final Codec ISO_8859_1 =
            new SingleByte(0xFF, "", "ISO-8859-1", "latin1", "l1", "ISO8859_1", "ISO8859-1", "ISO_8859_1", "8859_1");
    public static final Codec WINDOWS_1252 = new SingleByte(0xFF, WINDOWS_FROM_128, "windows-1252", "cp1252");
    public static final Codec UTF_16 = new Utf16(true, 0, "UTF-16", "UTF_16", "utf16", "unicode", "UnicodeBig");
    public static final Codec UTF_16BE = new Utf16(false, 0, "UTF-16BE", "UTF_16BE", "UnicodeBigUnmarked");
    public static final Codec UTF_16LE = new Utf16(false, 1, "UTF-16LE", "UTF_16LE", "UnicodeLittleUnmarked");

    private Codec(String name, String... aliases) { super(name, aliases); }

    public static Codec[] all() {
        return new Codec[] {UTF_8, US_ASCII, ISO_8859_1, WINDOWS_1252, UTF_16, UTF_16BE, UTF_16LE};
    }

    public abstract byte[] toBytes(String text);
    public abstract String toText(byte[] bytes, int from, int to);

    /** A byte up to `last` is its own code point, unless `from128` gives it another. */
    private static final class SingleByte extends Codec {
        private final int last;
        private final String from128;

        SingleByte(int last, String from128, String name, String... aliases) {
            super(name, aliases);
            this.last = last;
            this.from128 = from128;
        }

        public byte[] toBytes(String text) {
            byte[] bytes = new byte[text.codePointCount(0, text.length())];
            for (int i = 0, at = 0; i < bytes.length; i++) {
                int c = text.codePointAt(at);
                at += Character.charCount(c);
                bytes[i] = (byte) byteOf(c);
            }
            return bytes;
        }

        public String toText(byte[] bytes, int from, int to) {
            char[] chars = new char[to - from];
            for (int i = 0; i < chars.length; i++) chars[i] = charOf(bytes[from + i] & 0xFF);
            return new String(chars);
        }

        private int byteOf(int c) {
            if (c <= last && charOf(c) == c) return c;
            int index = c == REPLACEMENT ? -1 : from128.indexOf(c);
            return index < 0 ? '?' : 128 + index;
        }

        private char charOf(int b) {
            if (b >= 128 && b - 128 < from128.length()) return from128.charAt(b - 128);
            return b <= last ? (char) b : REPLACEMENT;
        }
    }

    private static final class Utf16 extends Codec {
        private final boolean isMarked;
        /** Which of a unit's two bytes is the high one. */
        private final int high;

        Utf16(boolean isMarked, int high, String name, String... aliases) {
            super(name, aliases);
            this.isMarked = isMarked;
            this.high = high;
        }

        public byte[] toBytes(String text) {
            if (isMarked && !text.isEmpty()) text = BYTE_ORDER_MARK + text;
            byte[] bytes = new byte[Checks.textLength(2L * text.length())];
            for (int i = 0; i < text.length(); i++) {
                char c = isUnpaired(text, i) ? REPLACEMENT : text.charAt(i);
                bytes[2 * i + high] = (byte) (c >> 8);
                bytes[2 * i + 1 - high] = (byte) c;
            }
            return bytes;
        }

        private static boolean isUnpaired(String text, int index) {
            return Character.isSurrogate(text.charAt(index))
                    && Character.isBmpCodePoint(text.codePointAt(index))
                    && Character.isBmpCodePoint(text.codePointBefore(index + 1));
        }

        public String toText(byte[] bytes, int at, int to) {
            if (isMarked && to - at >= 2) {
                if (unit(bytes, at) == BYTE_ORDER_MARK) return UTF_16BE.toText(bytes, at + 2, to);
                if (unit(bytes, at) == 0xFFFE) return UTF_16LE.toText(bytes, at + 2, to);
            }
            StringBuilder text = new StringBuilder((to - at) / 2);
            while (at < to) {
                char c = to - at < 2 ? REPLACEMENT : unit(bytes, at);
                int size = Character.isHighSurrogate(c) ? 4 : 2;
                boolean isPair = size == 4 && to - at >= 4 && Character.isLowSurrogate(unit(bytes, at + 2));
                if (isPair) text.append(c).append(unit(bytes, at + 2));
                else text.append(Character.isSurrogate(c) ? REPLACEMENT : c);
                at += size;
            }
            return text.toString();
        }

        private char unit(byte[] bytes, int at) { return (char) (bytes[at + high] << 8 | bytes[at + 1 - high] & 0xFF); }
    }
}
