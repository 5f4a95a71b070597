package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import tamp.internal.Digits;

/** Formatting writes no field, so threads and transactions can share an instance. */
public class DecimalFormat extends NumberFormat {
    private static final int MOST_DOUBLE_PLACES = 340;

    private DecimalFormatSymbols symbols;
    private String pattern;
    private String positivePrefix, positiveSuffix, negativePrefix, negativeSuffix;
    private int multiplier;
    private int groupSize;
    /** Zero unless the notation is scientific. */
    private int exponentDigits;
    private boolean alwaysShowsPoint;
    private boolean parsesBigDecimal;
    private RoundingMode mode = RoundingMode.HALF_EVEN;

    public DecimalFormat() { this("#,##0.###"); }
    public DecimalFormat(String pattern) { this(pattern, new DecimalFormatSymbols()); }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        applyPattern(pattern);
    }

    public void applyPattern(String pattern) {
        DecimalPattern parts = applyAffixes(pattern);
        multiplier = parts.multiplier;
        exponentDigits = parts.exponentDigits;
        isGrouped = parts.groupSize > 0;
        groupSize = Math.max(parts.groupSize, 0);
        leastWhole = parts.leastWhole;
        mostWhole = exponentDigits > 0 ? leastWhole + parts.optionalWhole : Integer.MAX_VALUE;
        leastFraction = parts.leastFraction;
        mostFraction = pattern.isEmpty() ? MOST_DOUBLE_PLACES : leastFraction + parts.optionalFraction;
        alwaysShowsPoint = parts.hasPoint && (mostFraction == 0 || leastWhole + parts.optionalWhole == 0);
    }

    private DecimalPattern applyAffixes(String pattern) {
        DecimalPattern positive = new DecimalPattern(pattern, 0, symbols);
        boolean hasNegative = positive.at + 1 < pattern.length();
        DecimalPattern negative = hasNegative ? new DecimalPattern(pattern, positive.at + 1, symbols) : positive;
        boolean isSame = negative.prefix.equals(positive.prefix) && negative.suffix.equals(positive.suffix);
        this.pattern = pattern;
        positivePrefix = positive.prefix;
        positiveSuffix = positive.suffix;
        negativePrefix = isSame ? symbols.getMinusSign() + positive.prefix : negative.prefix;
        negativeSuffix = negative.suffix;
        return positive;
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        applyAffixes(pattern);
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() { return (DecimalFormatSymbols) symbols.clone(); }
    public String getPositivePrefix() { return positivePrefix; }
    public void setPositivePrefix(String text) { positivePrefix = text; }
    public String getPositiveSuffix() { return positiveSuffix; }
    public void setPositiveSuffix(String text) { positiveSuffix = text; }
    public String getNegativePrefix() { return negativePrefix; }
    public void setNegativePrefix(String text) { negativePrefix = text; }
    public String getNegativeSuffix() { return negativeSuffix; }
    public void setNegativeSuffix(String text) { negativeSuffix = text; }
    public int getMultiplier() { return multiplier; }
    public void setMultiplier(int multiplier) { this.multiplier = multiplier; }
    public int getGroupingSize() { return groupSize; }
    public void setGroupingSize(int size) { groupSize = size; }
    public boolean isDecimalSeparatorAlwaysShown() { return alwaysShowsPoint; }
    public void setDecimalSeparatorAlwaysShown(boolean isShown) { alwaysShowsPoint = isShown; }
    public boolean isParseBigDecimal() { return parsesBigDecimal; }
    public void setParseBigDecimal(boolean isBig) { parsesBigDecimal = isBig; }
    public RoundingMode getRoundingMode() { return mode; }
    public void setRoundingMode(RoundingMode mode) { this.mode = Objects.requireNonNull(mode); }

    public String toPattern() {
        DecimalPattern positive = new DecimalPattern(pattern, 0, symbols);
        String text = positive.around(numberPattern());
        boolean isImplied = negativePrefix.equals(symbols.getMinusSign() + positivePrefix)
                && negativeSuffix.equals(positiveSuffix);
        if (isImplied || positive.at + 1 >= pattern.length()) return text;
        return text + ";" + new DecimalPattern(pattern, positive.at + 1, symbols).around(numberPattern());
    }

    private String numberPattern() {
        int count = exponentDigits > 0 ? mostWhole : Math.max(groupSize, leastWhole) + 1;
        String whole = "#".repeat(count - leastWhole) + "0".repeat(leastWhole);
        String fraction = "0".repeat(leastFraction) + "#".repeat(mostFraction - leastFraction);
        return (isGrouped && groupSize > 0 ? Digits.grouped(whole, groupSize, ',') : whole)
                + (mostFraction > 0 || alwaysShowsPoint ? "." : "") + fraction
                + (exponentDigits > 0 ? "E" + "0".repeat(exponentDigits) : "");
    }

    // Formatting

    public String format(long number) { return format(BigDecimal.valueOf(number)); }

    public String format(double number) {
        if (number != number) return symbols.getNaN();
        number *= multiplier;
        boolean isNegative = Double.doubleToRawLongBits(number) < 0;
        if (Double.isInfinite(number)) return signed(isNegative, symbols.getInfinity());
        // The shortest digits are what is shown, but only the exact value can tell which side of a tie it is on.
        BigDecimal shortest = BigDecimal.valueOf(number);
        boolean mayTie = mode.name().startsWith("HALF") && rounded(shortest).compareTo(shortest) != 0;
        return signed(isNegative, layOut(mayTie ? new BigDecimal(number) : shortest));
    }

    public String format(Object number) {
        if (number instanceof BigInteger whole) return format(new BigDecimal(whole));
        if (number instanceof BigDecimal decimal) {
            BigDecimal product = decimal.multiply(BigDecimal.valueOf(multiplier));
            return signed(product.signum() < 0, layOut(product));
        }
        if (!(number instanceof Number other)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        return other.doubleValue() == other.longValue() && !(other instanceof Double || other instanceof Float)
                ? format(other.longValue()) : format(other.doubleValue());
    }

    private String signed(boolean isNegative, String text) {
        return isNegative ? negativePrefix + text + negativeSuffix : positivePrefix + text + positiveSuffix;
    }

    private BigDecimal rounded(BigDecimal value) {
        if (exponentDigits > 0) return value.round(new MathContext(Math.max(mostWhole + mostFraction, 0), mode));
        return value.scale() > mostFraction ? value.setScale(mostFraction, mode) : value;
    }

    private String layOut(BigDecimal value) {
        Digits digits = Digits.parse(rounded(value).toString());
        return exponentDigits > 0 ? scientific(digits) : fixed(digits);
    }

    private String fixed(Digits digits) {
        int point = digits.point();
        int count = Math.min(Math.max(digits.isZero() ? 0 : point, leastWhole), mostWhole);
        int places = Math.max(digits.count() - point, leastFraction);
        String whole = count + places == 0 ? "0" : digits.slice(point - count, point);
        if (isGrouped && groupSize > 0) whole = Digits.grouped(whole, groupSize, symbols.getGroupingSeparator());
        return whole + fraction(digits, point, places);
    }

    /** Optional whole digits ask for an exponent that is a multiple of their greatest number. */
    private String scientific(Digits digits) {
        boolean isStepped = mostWhole > 1 && mostWhole > leastWhole;
        int least = isStepped ? 1 : leastWhole;
        int count = isStepped ? Math.floorMod(digits.point() - 1, mostWhole) + 1 : least;
        int exponent = digits.isZero() ? 0 : digits.point() - count;
        int places = Math.max(Math.max(digits.count(), leastWhole + leastFraction) - count, 0);
        String size = String.valueOf(Math.abs(exponent));
        return digits.slice(0, count) + fraction(digits, count, places) + symbols.getExponentSeparator()
                + (exponent < 0 ? symbols.getMinusSign() : "") + "0".repeat(Math.max(exponentDigits - size.length(), 0))
                + size;
    }

    private String fraction(Digits digits, int from, int places) {
        return places > 0 || alwaysShowsPoint ? symbols.getDecimalSeparator() + digits.slice(from, from + places) : "";
    }

    // Parsing

    public Number parse(String text, ParsePosition position) {
        int start = position.getIndex();
        if (text.startsWith(symbols.getNaN(), start)) {
            position.setIndex(start + symbols.getNaN().length());
            return Double.NaN;
        }
        Number positive = parse(text, start, false, position);
        Number negative = parse(text, start, true, position);
        if (positive == null && negative == null) position.setErrorIndex(start);
        return negative != null ? negative : positive;
    }

    /** Null unless this reading gets further than the position has. */
    private Number parse(String text, int start, boolean isNegative, ParsePosition position) {
        String prefix = isNegative ? negativePrefix : positivePrefix;
        String suffix = isNegative ? negativeSuffix : positiveSuffix;
        if (!text.startsWith(prefix, start)) return null;
        start += prefix.length();
        boolean isInfinite = text.startsWith(symbols.getInfinity(), start);
        StringBuilder plain = new StringBuilder(isNegative ? "-" : "");
        int end = isInfinite ? start + symbols.getInfinity().length() : readNumber(text, start, plain);
        if (end == start || !text.startsWith(suffix, end) || end + suffix.length() <= position.getIndex()) return null;
        position.setIndex(end + suffix.length());
        if (isInfinite) return isNegative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return toNumber(new BigDecimal(plain.toString()), isNegative);
    }

    /** Returns where the number ends, having written it in Java's form. */
    private int readNumber(String text, int start, StringBuilder plain) {
        int end = start;
        boolean isInFraction = false;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean isPoint = c == symbols.getDecimalSeparator() && !isInFraction && !parsesIntegerOnly;
            if (isPoint || Character.isDigit(c)) {
                plain.append(isPoint ? '.' : c);
                isInFraction |= isPoint;
                if (!isPoint || end > start) end = at + 1;
            } else if (c != symbols.getGroupingSeparator() || !isGrouped || isInFraction) {
                break;
            }
        }
        boolean hasExponent = end > start && text.startsWith(symbols.getExponentSeparator(), end);
        return hasExponent ? readExponent(text, end, plain) : end;
    }

    private int readExponent(String text, int mark, StringBuilder plain) {
        int start = mark + symbols.getExponentSeparator().length();
        int digits = text.startsWith("-", start) ? start + 1 : start;
        int end = digits;
        while (end < text.length() && Character.isDigit(text.charAt(end))) end++;
        if (end == digits) return mark;
        plain.append('E').append(text, start, end);
        return end;
    }

    private Number toNumber(BigDecimal value, boolean isNegative) {
        if (multiplier != 1) value = value.divide(BigDecimal.valueOf(multiplier), MathContext.DECIMAL128);
        if (parsesBigDecimal) return value;
        if (value.signum() == 0 && isNegative && !parsesIntegerOnly) return -0.0;
        if (value.compareTo(BigDecimal.valueOf(value.longValue())) == 0) return value.longValue();
        return value.doubleValue();
    }
}
