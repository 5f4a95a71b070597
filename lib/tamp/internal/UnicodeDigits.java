package tamp.internal;

/** The values of characters as digits and numbers; -1 where there is none. */
public final class UnicodeDigits {
    private static final int FULL_WIDTH_SHIFT = 0xFF21 - 'A';
    private static final int FRACTION = -2;

    private UnicodeDigits() {}

    public static int digitValue(int c) {
        if (c >= 0xFF21 && c <= 0xFF5A) c -= FULL_WIDTH_SHIFT;
        if (c >= 'a' && c <= 'z') return c - 'a' + 10;
        if (c >= 'A' && c <= 'Z') return c - 'A' + 10;
        if (!Character.isDigit(c)) return -1;
        // Unicode keeps each script's digits together, from zero to nine.
        int first = c;
        while (Character.isDigit(first - 1)) first--;
        return (c - first) % 10;
    }

    /** Beyond digits, this knows raised, lowered and circled numbers, fractions and Roman numerals. */
    public static int numericValue(int c) {
        if (c == 0xB9) return 1;
        if (c == 0xB2 || c == 0xB3) return c - 0xB0;
        if (c == 0x2070 || c >= 0x2074 && c <= 0x2079 || c >= 0x2080 && c <= 0x2089) return c & 0xF;
        if (c >= 0xBC && c <= 0xBE || c >= 0x2150 && c <= 0x215E) return FRACTION;
        if (c >= 0x2160 && c <= 0x217F) return romanValue(c & 0xF);
        if (c >= 0x2460 && c <= 0x249B) return (c - 0x2460) % 20 + 1;
        return digitValue(c);
    }

    private static int romanValue(int position) {
        return switch (position) {
            case 12 -> 50;
            case 13 -> 100;
            case 14 -> 500;
            case 15 -> 1000;
            default -> position + 1;
        };
    }
}
