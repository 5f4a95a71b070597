package java.math;

/** Reads and lays out BigDecimals. */
final class DecimalText {
    private DecimalText() {}

    static BigDecimal parse(String text) {
        if (text.isEmpty()) throw new NumberFormatException();
        int at = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        StringBuilder digits = new StringBuilder();
        int point = -1;
        for (; at < text.length() && (text.charAt(at) | 0x20) != 'e'; at++) {
            char c = text.charAt(at);
            if (c != '.') digits.append(checkedDigit(c));
            else if (point < 0) point = digits.length();
            else throw new NumberFormatException("Character array contains more than one decimal point.");
        }
        long scale = (point < 0 ? 0 : digits.length() - point) - (at < text.length() ? exponent(text, at + 1) : 0);
        if (digits.length() == 0) throw new NumberFormatException("No digits found.");
        if (scale != (int) scale) throw new NumberFormatException("Scale out of range.");
        BigInteger size = new BigInteger(digits.toString());
        return new BigDecimal(text.charAt(0) == '-' ? size.negate() : size, (int) scale);
    }

    private static char checkedDigit(char c) {
        if (Character.isDigit(c)) return c;
        throw new NumberFormatException("Character " + c
                + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.");
    }

    private static long exponent(String text, int at) {
        boolean isNegative = text.startsWith("-", at);
        if (isNegative || text.startsWith("+", at)) at++;
        if (at == text.length()) throw new NumberFormatException();
        long size = 0;
        for (; at < text.length(); at++) {
            int digit = Character.digit(text.charAt(at), 10);
            if (digit < 0) throw new NumberFormatException("Not a digit.");
            size = 10 * size + digit;
            if (size >= 10_000_000_000L) throw new NumberFormatException("Too many nonzero exponent digits.");
        }
        long exponent = isNegative ? -size : size;
        if (exponent != (int) exponent) throw new NumberFormatException("Exponent overflow.");
        return exponent;
    }

    static String plain(BigInteger unscaled, int scale) {
        if (unscaled.signum() == 0 && scale < 0) return "0";
        return signOf(unscaled) + withPoint(unscaled.abs().toString(), scale);
    }

    /** Small and large numbers get an exponent that is a multiple of `step`. */
    static String scientific(BigInteger unscaled, int scale, int step) {
        String digits = unscaled.abs().toString();
        long leading = digits.length() - 1L - scale;
        if (scale >= 0 && leading >= -6) return signOf(unscaled) + withPoint(digits, scale);
        long exponent = step * Math.floorDiv(unscaled.signum() == 0 ? leading + step - 1 : leading, step);
        String suffix = exponent == 0 ? "" : (exponent > 0 ? "E+" : "E") + exponent;
        return signOf(unscaled) + withPoint(digits, (int) (scale + exponent)) + suffix;
    }

    private static String signOf(BigInteger value) { return value.signum() < 0 ? "-" : ""; }

    private static String withPoint(String digits, int places) {
        if (places <= 0) return digits + "0".repeat(-places);
        int point = digits.length() - places;
        if (point <= 0) return "0." + "0".repeat(-point) + digits;
        return digits.substring(0, point) + "." + digits.substring(point);
    }
}
