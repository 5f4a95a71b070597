package tamp.internal;

/** A magnitude in decimal, for rounding and laying out. */
public final class Digits {
    /** With no zero at either end, and so empty for zero. */
    private final String digits;
    /** How many of them stand before the point. It may be negative, or more than there are. */
    private final int point;

    private Digits(StringBuilder padded, int point) {
        int start = 0;
        int end = padded.length();
        while (start < end && padded.charAt(start) == '0') start++;
        while (start < end && padded.charAt(end - 1) == '0') end--;
        this.digits = padded.substring(start, end);
        this.point = start == end ? 1 : point - start;
    }

    /** The fewest digits that identify a finite value. */
    public static Digits of(double value) {
        double size = value < 0 ? -value : value;
        return parse(size == Double.MIN_VALUE ? "4.9e-324" : Vm.shortestDouble(size));
    }

    /** Takes well-formed text, with or without a point and an exponent, and ignores its sign. */
    public static Digits parse(String text) {
        StringBuilder digits = new StringBuilder();
        int point = -1;
        int at = 0;
        for (; at < text.length() && text.charAt(at) <= '9'; at++) {
            if (text.charAt(at) == '.') point = digits.length();
            else if (text.charAt(at) != '-') digits.append(text.charAt(at));
        }
        int exponent = 0;
        for (int i = at + 2; i < text.length(); i++) exponent = 10 * exponent + text.charAt(i) - '0';
        if (exponent != 0 && text.charAt(at + 1) == '-') exponent = -exponent;
        return new Digits(digits, (point < 0 ? digits.length() : point) + exponent);
    }

    public boolean isZero() { return digits.isEmpty(); }
    public int count() { return digits.length(); }
    public int point() { return point; }
    public char at(int index) { return index >= 0 && index < digits.length() ? digits.charAt(index) : '0'; }

    /** Keeps that many significant digits, rounding half up. */
    public Digits rounded(int kept) {
        if (kept >= digits.length()) return this;
        StringBuilder result = new StringBuilder().append('0');
        for (int i = 0; i < kept; i++) result.append(digits.charAt(i));
        if (at(kept) >= '5') {
            int last = kept;
            for (; result.charAt(last) == '9'; last--) result.setCharAt(last, '0');
            result.setCharAt(last, (char) (result.charAt(last) + 1));
        }
        return new Digits(result, point + 1);
    }

    /** The digits at those indexes, with zeros outside the significant ones. */
    public String slice(int from, int to) {
        char[] chars = new char[to - from];
        for (int i = from; i < to; i++) chars[i - from] = at(i);
        return new String(chars);
    }

    public static String grouped(String whole, int size, char separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < whole.length(); i++) {
            if (i > 0 && (whole.length() - i) % size == 0) text.append(separator);
            text.append(whole.charAt(i));
        }
        return text.toString();
    }
}
