package tamp.internal;

/** Prints floats and doubles in Java's layout, with the fewest digits that give the value back. */
public final class FloatingText {
    private FloatingText() {}

    public static String ofDouble(double value) {
        if (isSpecial(value)) return special(value);
        double size = value < 0 ? -value : value;
        // Java picks the closest of the two-digit forms, which differs from the shortest only at the very bottom.
        return layOut(value < 0, size == Double.MIN_VALUE ? "4.9e-324" : Vm.shortestDouble(size));
    }

    public static String ofFloat(float value) {
        if (isSpecial(value)) return special(value);
        float size = value < 0 ? -value : value;
        // As above: the seven smallest floats are multiples of 1.4e-45.
        int tenths = size < 1.1e-44f ? 14 * Vm.floatBits(size) : 0;
        return layOut(value < 0, tenths > 0 ? tenths / 10 + "." + tenths % 10 + "e-45" : Vm.shortestFloat(size));
    }

    public static String hexOfDouble(double value) { return hex(value, Double.MIN_EXPONENT); }
    public static String hexOfFloat(float value) { return hex(value, Float.MIN_EXPONENT); }

    private static boolean isSpecial(double value) { return value == 0 || value - value != 0; }

    private static String special(double value) {
        if (value != value) return "NaN";
        if (value == 0) return 1 / value < 0 ? "-0.0" : "0.0";
        return value < 0 ? "-Infinity" : "Infinity";
    }

    /** Takes C's %e form of the magnitude. */
    private static String layOut(boolean negative, String scientific) {
        int mark = 1;
        while (scientific.charAt(mark) != 'e') mark++;
        String digits = scientific.substring(0, 1) + (mark > 1 ? scientific.substring(2, mark) : "");
        int exponent = exponentAfter(scientific, mark);
        StringBuilder text = new StringBuilder().append(negative ? "-" : "");
        if (exponent >= -3 && exponent < 7) return appendDigits(text, digits, exponent + 1).toString();
        return appendDigits(text, digits, 1).append('E').append(exponent).toString();
    }

    private static int exponentAfter(String scientific, int mark) {
        int exponent = 0;
        for (int i = mark + 2; i < scientific.length(); i++) exponent = 10 * exponent + scientific.charAt(i) - '0';
        return scientific.charAt(mark + 1) == '-' ? -exponent : exponent;
    }

    /** Puts the point before the digit at that index, padding with zeros to have a digit on each side. */
    private static StringBuilder appendDigits(StringBuilder text, String digits, int point) {
        for (int i = point > 0 ? 0 : point - 1; i < digits.length() || i <= point; i++) {
            if (i == point) text.append('.');
            text.append(i >= 0 && i < digits.length() ? digits.charAt(i) : '0');
        }
        return text;
    }

    private static String hex(double value, int minExponent) {
        if (value - value != 0) return special(value);
        String prefix = Vm.doubleBits(value) < 0 ? "-0x" : "0x";
        if (value == 0) return prefix + "0.0p0";
        int exponent = Math.max(Math.getExponent(value), minExponent);
        long significand = (long) Math.scalb(Math.abs(value), 52 - exponent);
        String fraction = Long.toHexString(significand | 1L << 52).substring(1);
        int end = fraction.length();
        while (end > 1 && fraction.charAt(end - 1) == '0') end--;
        return prefix + (significand >> 52) + "." + fraction.substring(0, end) + "p" + exponent;
    }
}
