package java.util;

import java.nio.charset.StandardCharsets;

public class Base64 {
    private static final String SHARED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = SHARED + "+/", URL_SAFE = SHARED + "-_";

    private Base64() {}

    public static Encoder getEncoder() { return new Encoder(BASIC, 0, "", true); }
    public static Encoder getUrlEncoder() { return new Encoder(URL_SAFE, 0, "", true); }
    public static Encoder getMimeEncoder() { return new Encoder(BASIC, 76, "\r\n", true); }
    public static Decoder getDecoder() { return new Decoder(BASIC, false); }
    public static Decoder getUrlDecoder() { return new Decoder(URL_SAFE, false); }
    public static Decoder getMimeDecoder() { return new Decoder(BASIC, true); }

    public static Encoder getMimeEncoder(int lineLength, byte[] separator) {
        for (byte b : separator) {
            if (b == '=' || BASIC.indexOf(b) >= 0) {
                throw bad("Illegal base64 line separator character 0x" + Integer.toString(b, 16));
            }
        }
        return new Encoder(BASIC, lineLength & ~3, new String(separator, StandardCharsets.ISO_8859_1), true);
    }

    private static IllegalArgumentException bad(String message) { return new IllegalArgumentException(message); }

    private static int copy(byte[] result, byte[] target, String action) {
        if (target.length < result.length) {
            throw bad("Output byte array is too small for " + action + " all input bytes");
        }
        System.arraycopy(result, 0, target, 0, result.length);
        return result.length;
    }

    public static class Encoder {
        private final String alphabet;
        private final int lineLength;
        private final String separator;
        private final boolean pads;

        private Encoder(String alphabet, int lineLength, String separator, boolean pads) {
            this.alphabet = alphabet;
            this.lineLength = lineLength;
            this.separator = separator;
            this.pads = pads;
        }

        public Encoder withoutPadding() { return new Encoder(alphabet, lineLength, separator, false); }
        public byte[] encode(byte[] bytes) { return encodeToString(bytes).getBytes(StandardCharsets.ISO_8859_1); }
        public int encode(byte[] bytes, byte[] target) { return copy(encode(bytes), target, "encoding"); }

        public String encodeToString(byte[] bytes) {
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < bytes.length; at += 3) {
                if (at > 0 && lineLength > 0 && at % (lineLength / 4 * 3) == 0) text.append(separator);
                int count = Math.min(bytes.length - at, 3);
                int bits = 0;
                for (int i = 0; i < count; i++) bits |= (bytes[at + i] & 0xFF) << 16 - 8 * i;
                for (int i = 0; i <= count; i++) text.append(alphabet.charAt(bits >> 18 - 6 * i & 63));
                for (int i = count; pads && i < 3; i++) text.append('=');
            }
            return text.toString();
        }
    }

    public static class Decoder {
        private final String alphabet;
        private final boolean skipsOthers;

        private Decoder(String alphabet, boolean skipsOthers) {
            this.alphabet = alphabet;
            this.skipsOthers = skipsOthers;
        }

        public byte[] decode(String text) { return decode(text.getBytes(StandardCharsets.ISO_8859_1)); }
        public int decode(byte[] text, byte[] target) { return copy(decode(text), target, "decoding"); }

        public byte[] decode(byte[] text) {
            if (text.length == 1 && !skipsOthers) {
                throw bad("Input byte[] should at least have 2 bytes for base64 bytes");
            }
            byte[] bytes = new byte[text.length];
            int size = 0;
            int bits = 0;
            int digits = 0;
            int at = 0;
            for (; at < text.length && text[at] != '='; at++) {
                int digit = valueOf(text[at]);
                if (digit < 0 && skipsOthers) continue;
                if (digit < 0) throw bad("Illegal base64 character " + Integer.toString(text[at], 16));
                bits = bits << 6 | digit;
                if (digits++ % 4 != 0) bytes[size++] = (byte) (bits >> (-2 * digits & 7));
            }
            checkEnd(text, at, digits % 4);
            return Arrays.copyOf(bytes, size);
        }

        private int valueOf(byte c) {
            if (c >= 'A' && c <= 'Z') return c - 'A';
            return c >= 'a' && c <= 'z' ? c - 'a' + 26 : alphabet.indexOf(c, 52);
        }

        private void checkEnd(byte[] text, int at, int lastDigits) {
            boolean isPadded = at++ < text.length;
            if (isPadded && (lastDigits == 0 || lastDigits == 2 && (at == text.length || text[at++] != '='))) {
                throw bad("Input byte array has wrong 4-byte ending unit");
            }
            if (lastDigits == 1) throw bad("Last unit does not have enough valid bits");
            while (at < text.length) {
                if (!skipsOthers || valueOf(text[at++]) >= 0) {
                    throw bad("Input byte array has incorrect ending byte at " + at);
                }
            }
        }
    }
}
