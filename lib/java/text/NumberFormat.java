package java.text;

import java.io.Serializable;
import java.math.RoundingMode;
import java.util.Locale;
import tamp.internal.Vm;

/** DecimalFormat is the only kind. */
public abstract class NumberFormat implements Cloneable, Serializable {
    int leastWhole = 1;
    int mostWhole = Integer.MAX_VALUE;
    int leastFraction;
    int mostFraction;
    boolean isGrouped;
    boolean parsesIntegerOnly;

    NumberFormat() {}

    public static NumberFormat getInstance() { return getNumberInstance(); }
    public static NumberFormat getInstance(Locale locale) { return getNumberInstance(locale); }
    public static NumberFormat getNumberInstance() { return getNumberInstance(Locale.getDefault()); }
    public static NumberFormat getNumberInstance(Locale locale) { return of("#,##0.###", locale); }
    public static NumberFormat getIntegerInstance() { return getIntegerInstance(Locale.getDefault()); }
    public static NumberFormat getPercentInstance() { return getPercentInstance(Locale.getDefault()); }
    public static NumberFormat getCurrencyInstance() { return getCurrencyInstance(Locale.getDefault()); }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = of("#,##0", locale);
        format.parsesIntegerOnly = true;
        return format;
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        String space = switch (locale.getLanguage()) {
            case "de", "fr", "es", "ru", "sv", "da", "fi", "cs" -> "\u00A0";
            default -> "";
        };
        return of("#,##0" + space + "%", locale);
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        String number = locale.getCountry().equals("JP") || locale.getCountry().equals("KR") ? "#,##0" : "#,##0.00";
        boolean isAfter = new DecimalFormatSymbols(locale).getDecimalSeparator() == ',';
        return of(isAfter ? number + "\u00A0\u00A4" : "\u00A4" + number, locale);
    }

    private static NumberFormat of(String pattern, Locale locale) {
        return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    }

    public abstract String format(double number);
    public abstract String format(long number);
    public abstract String format(Object number);
    public abstract Number parse(String text, ParsePosition position);
    public abstract RoundingMode getRoundingMode();
    public abstract void setRoundingMode(RoundingMode mode);

    public Number parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Number number = parse(text, position);
        if (number == null) throw new ParseException("Unparseable number: \"" + text + "\"", position.getErrorIndex());
        return number;
    }

    public boolean isGroupingUsed() { return isGrouped; }
    public void setGroupingUsed(boolean isUsed) { isGrouped = isUsed; }
    public boolean isParseIntegerOnly() { return parsesIntegerOnly; }
    public void setParseIntegerOnly(boolean isIntegerOnly) { parsesIntegerOnly = isIntegerOnly; }
    public int getMinimumIntegerDigits() { return leastWhole; }
    public int getMaximumIntegerDigits() { return mostWhole; }
    public int getMinimumFractionDigits() { return leastFraction; }
    public int getMaximumFractionDigits() { return mostFraction; }
    public Object clone() { return Vm.shallowCopy(this); }

    public void setMinimumIntegerDigits(int count) {
        leastWhole = Math.max(count, 0);
        mostWhole = Math.max(mostWhole, leastWhole);
    }

    public void setMaximumIntegerDigits(int count) {
        mostWhole = Math.max(count, 0);
        leastWhole = Math.min(leastWhole, mostWhole);
    }

    public void setMinimumFractionDigits(int count) {
        leastFraction = Math.max(count, 0);
        mostFraction = Math.max(mostFraction, leastFraction);
    }

    public void setMaximumFractionDigits(int count) {
        mostFraction = Math.max(count, 0);
        leastFraction = Math.min(leastFraction, mostFraction);
    }
}
