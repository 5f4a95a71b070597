package tamp.internal;

/** Parses integers of every width and prints them in any radix. */
public final class IntegerText {
    private IntegerText() {}

    /** The unsigned value in digits of that many bits. */
    public static String bits(long value, int width) {
        char[] digits = new char[64];
        int start = digits.length;
        do {
            int digit = (int) value & (1 << width) - 1;
            digits[--start] = (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
            value >>>= width;
        } while (value != 0);
        return new String(digits, start, digits.length - start);
    }

    public static String signed(long value, int radix) {
        return value < 0 ? "-" + unsigned(-value, radix) : unsigned(value, radix);
    }

    public static String unsigned(long value, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) radix = 10;
        char[] digits = new char[64];
        int start = digits.length;
        do {
            long quotient = Long.divideUnsigned(value, radix);
            digits[--start] = Character.forDigit((int) (value - quotient * radix), radix);
            value = quotient;
        } while (value != 0);
        return new String(digits, start, digits.length - start);
    }

    public static long parse(String text, int radix, long min, long max) {
        int start = firstDigit(text, radix);
        boolean negative = text.charAt(0) == '-';
        // Counting downwards reaches the most negative value.
        long floor = negative ? min : -max;
        long floorBeforeDigit = floor / radix;
        long value = 0;
        for (int i = start; i < text.length(); i++) {
            int digit = digitAt(text, i, radix);
            if (value < floorBeforeDigit || value * radix < floor + digit) throw malformed(text, radix);
            value = value * radix - digit;
        }
        return negative ? value : -value;
    }

    public static long parseUnsigned(String text, int radix, int bits) {
        if (text != null && text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        long max = -1L >>> 64 - bits;
        long value = 0;
        for (int i = firstDigit(text, radix); i < text.length(); i++) {
            int digit = digitAt(text, i, radix);
            if (Long.compareUnsigned(value, Long.divideUnsigned(max - digit, radix)) > 0) {
                String type = bits == Long.SIZE ? "long" : "int";
                throw new NumberFormatException("String value " + text + " exceeds range of unsigned " + type + ".");
            }
            value = value * radix + digit;
        }
        return value;
    }

    public static long decode(String text, long min, long max) {
        if (text.isEmpty()) throw new NumberFormatException("Zero length string");
        String sign = text.startsWith("-") ? "-" : "";
        String rest = text.substring(isSigned(text) ? 1 : 0);
        int hexPrefix = rest.startsWith("0x") || rest.startsWith("0X") ? 2 : rest.startsWith("#") ? 1 : 0;
        boolean octal = hexPrefix == 0 && rest.length() > 1 && rest.startsWith("0");
        String digits = rest.substring(octal ? 1 : hexPrefix);
        if (isSigned(digits)) throw new NumberFormatException("Sign character in wrong position");
        return parse(sign + digits, hexPrefix > 0 ? 16 : octal ? 8 : 10, min, max);
    }

    private static int firstDigit(String text, int radix) {
        if (text == null) throw new NumberFormatException("Cannot parse null string");
        if (radix < Character.MIN_RADIX) throw badRadix(radix, "less than Character.MIN_RADIX");
        if (radix > Character.MAX_RADIX) throw badRadix(radix, "greater than Character.MAX_RADIX");
        int start = isSigned(text) ? 1 : 0;
        if (start == text.length()) throw malformed(text, radix);
        return start;
    }

    private static int digitAt(String text, int index, int radix) {
        int digit = Character.digit(text.charAt(index), radix);
        if (digit < 0) throw malformed(text, radix);
        return digit;
    }

    private static boolean isSigned(String text) {
        return !text.isEmpty() && (text.charAt(0) == '-' || text.charAt(0) == '+');
    }

    private static NumberFormatException badRadix(int radix, String problem) {
        return new NumberFormatException("radix " + radix + " " + problem);
    }

    static NumberFormatException malformed(String text, int radix) {
        String note = radix == 10 ? "" : " under radix " + radix;
        return new NumberFormatException("For input string: \"" + text + "\"" + note);
    }
}
