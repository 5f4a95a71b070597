package java.lang;

/** Writes integers in base ten. It works on negated values, whose range includes the most negative one. */
final class DecimalDigits {
    private DecimalDigits() {}

    /** The number of characters, with the sign. */
    static int length(long value) {
        long negated = value < 0 ? value : -value;
        int digits = 1;
        for (long bound = -10; digits < 19 && negated <= bound; bound *= 10) digits++;
        return value < 0 ? digits + 1 : digits;
    }

    /** Fills the characters that come just before `end`. */
    static void write(long value, char[] target, int end) {
        long rest = value < 0 ? value : -value;
        do {
            long quotient = rest / 10;
            target[--end] = (char) ('0' + quotient * 10 - rest);
            rest = quotient;
        } while (rest != 0);
        if (value < 0) target[end - 1] = '-';
    }
}
