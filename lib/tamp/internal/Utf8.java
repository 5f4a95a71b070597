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

    private static int put(int codePoint, byte[] bytes, int at) {
        int trailing = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        int lead = trailing == 0 ? 0 : 0xFF80 >> trailing;
        bytes[at++] = (byte) (lead | codePoint >> 6 * trailing);
        while (trailing-- > 0) bytes[at++] = (byte) (0x80 | codePoint >> 6 * trailing & 0x3F);
        return at;
    }
}
