package java.text;

/** One side of a DecimalFormat's pattern, which is for positive or for negative numbers. */
final class DecimalPattern {
    private static final String NUMERIC = "#0,.";

    private final String pattern;
    private final DecimalFormatSymbols symbols;
    private final int start, numberStart, numberEnd;
    int at;
    final String prefix;
    final String suffix;
    int multiplier = 1;
    int optionalWhole, leastWhole, leastFraction, optionalFraction, exponentDigits;
    int groupSize = -1;
    boolean hasPoint;

    DecimalPattern(String pattern, int start, DecimalFormatSymbols symbols) {
        this.pattern = pattern;
        this.symbols = symbols;
        this.start = at = start;
        prefix = affix();
        numberStart = at;
        readWhole();
        if (take('.')) readFraction();
        if (take('E')) readExponent();
        numberEnd = at;
        suffix = affix();
        if (at < pattern.length() && pattern.charAt(at) != ';' || groupSize == 0) throw error("Malformed");
    }

    /** The affixes as they were written. */
    String around(String number) {
        return pattern.substring(start, numberStart) + number + pattern.substring(numberEnd, at);
    }

    private boolean take(char c) {
        boolean isNext = at < pattern.length() && pattern.charAt(at) == c;
        if (isNext) at++;
        return isNext;
    }

    private IllegalArgumentException error(String problem) {
        return new IllegalArgumentException(problem + " pattern \"" + pattern + "\"");
    }

    private void readWhole() {
        while (true) {
            if (take(',')) groupSize = 0;
            if (take('0')) leastWhole++;
            else if (leastWhole == 0 && take('#')) optionalWhole++;
            else return;
            if (groupSize >= 0) groupSize++;
        }
    }

    private void readFraction() {
        hasPoint = true;
        while (take('0')) leastFraction++;
        while (take('#')) optionalFraction++;
        if (take('0')) throw error(leastWhole + leastFraction > 0 ? "Unexpected '0' in" : "Malformed");
        if (take('.')) throw error("Multiple decimal separators in");
        if (leastWhole + leastFraction > 0) return;
        // With no zero anywhere, the digit beside the point counts as one.
        if (optionalWhole > 0) {
            optionalWhole--;
            leastWhole++;
        } else if (optionalFraction > 0) {
            optionalFraction--;
            leastFraction++;
        }
    }

    private void readExponent() {
        while (take('0')) exponentDigits++;
        if (exponentDigits == 0) throw error("Malformed exponential");
    }

    private String affix() {
        StringBuilder text = new StringBuilder();
        boolean isQuoted = false;
        while (at < pattern.length() && (isQuoted || (NUMERIC + ";").indexOf(pattern.charAt(at)) < 0)) {
            char c = pattern.charAt(at++);
            if (c == '\'' && !take('\'')) isQuoted = !isQuoted;
            else text.append(isQuoted ? String.valueOf(c) : localized(c));
        }
        if (isQuoted) throw error("Malformed");
        return text.toString();
    }

    private String localized(char c) {
        if (c == '%' || c == '\u2030') {
            if (multiplier != 1) throw error("Too many percent/per mille characters in");
            multiplier = c == '%' ? 100 : 1000;
        }
        if (c == '\u00A4') return symbols.getCurrencySymbol();
        return String.valueOf(c == '%' ? symbols.getPercent() : c == '-' ? symbols.getMinusSign() : c);
    }
}
