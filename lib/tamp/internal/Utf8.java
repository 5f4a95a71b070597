package tamp.internal;

public final class Utf8 {
    private Utf8() {}

    /** An unpaired surrogate becomes a question mark. */
    public static byte[] encode(String text) {
        byte[] bytes = new byte[Checks.textLength(3L * text.length())];
        int size = 0;
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            size = put(codePoint >= 0xD800 && codePoint <= 0xDFFF ? '?' : codePoint, bytes, size);
        }
        byte[] exact = new byte[size];
        Vm.copyArray(bytes, 0, exact, 0, size);
        return exact;
    }

    /** Each longest beginning of a character that is not completed becomes one U+FFFD. */
    public static String decode(byte[] bytes, int at, int end) {
        char[] chars = new char[end - at];
        int size = 0;
        while (at < end) {
            int lead = bytes[at++] & 0xFF;
            if (lead < 0x80) {
                chars[size++] = (char) lead;
                continue;
            }
            int trailing = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
            int c = lead & 0x3F >> trailing;
            int taken = 0;
            for (; taken < trailing && at < end && canFollow(taken == 0 ? lead : 0, bytes[at] & 0xFF); taken++) {
                c = c << 6 | bytes[at++] & 0x3F;
            }
            boolean isValid = trailing > 0 && taken == trailing && (c < 0xD800 || c > 0xDFFF);
            size += Character.toChars(isValid ? c : 0xFFFD, chars, size);
        }
        return new String(chars, 0, size);
    }

    /** The narrower ranges rule out overlong forms and code points past the last. */
    private static boolean canFollow(int lead, int next) {
        return next >= (lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80) && next <= (lead == 0xF4 ? 0x8F : 0xBF);
    }

    private static int put(int codePoint, byte[] bytes, int at) {
        int trailing = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        int lead = trailing == 0 ? 0 : 0xFF80 >> trailing;
        bytes[at++] = (byte) (lead | codePoint >> 6 * trailing);
        while (trailing-- > 0) bytes[at++] = (byte) (0x80 | codePoint >> 6 * trailing & 0x3F);
        return at;
    }
}
