package java.math;

/** Natural numbers to and from digits. Long ones are split in halves, to gain from fast products and quotients. */
final class Radix {
    private static final int SHORT_LIMBS = 24;

    private final int radix;
    /** How many digits fit in a positive int, and the radix to that power. */
    private final int groupDigits;
    private final int[] groupValue;
    /** Entry i is the radix to the power of `groupDigits << i`, once it has been needed. */
    private final int[][] powers = new int[32][];

    Radix(int radix) {
        int digits = 1;
        long value = radix;
        for (; value * radix <= Integer.MAX_VALUE; digits++) value *= radix;
        this.radix = radix;
        groupDigits = digits;
        groupValue = Limbs.of(value);
    }

    private int[] power(int level) {
        if (powers[level] == null) {
            powers[level] = level == 0 ? groupValue : Multiplication.multiply(power(level - 1), power(level - 1));
        }
        return powers[level];
    }

    /** The highest level that is under that many groups. */
    private static int levelBelow(int groups) { return 31 - Integer.numberOfLeadingZeros(groups - 1); }

    int[] parse(String text, int from, int to) {
        int groups = (to - from + groupDigits - 1) / groupDigits;
        if (groups == 1) return parseGroup(text.substring(from, to));
        int level = levelBelow(groups);
        int middle = to - (groupDigits << level);
        return Limbs.add(Multiplication.multiply(parse(text, from, middle), power(level)), parse(text, middle, to));
    }

    private int[] parseGroup(String group) {
        int value = Integer.parseInt(group, radix);
        if (value < 0) throw new NumberFormatException("Illegal digit");
        return Limbs.of(value);
    }

    /** Writes at least `width` digits. */
    void write(int[] a, int width, StringBuilder text) {
        if (a.length > 1) {
            int level = a.length <= SHORT_LIMBS ? 0 : levelBelow(a.length * 2 / 3);
            Division parts = Division.of(a, power(level));
            write(parts.quotient, width - (groupDigits << level), text);
            write(parts.remainder, groupDigits << level, text);
            return;
        }
        String digits = Long.toString(Limbs.lowBits(a), radix);
        for (int i = digits.length(); i < width; i++) text.append('0');
        text.append(digits);
    }
}
