package java.text;

import java.io.Serializable;
import java.util.Locale;
import tamp.internal.LocaleData;
import tamp.internal.Vm;

public class DecimalFormatSymbols implements Cloneable, Serializable {
    private char point;
    private char grouping;
    private char minus = '-';
    private char percent = '%';
    private String currency;
    private String exponent = "E";
    private String infinity = "\u221E";
    private String notANumber = "NaN";

    public DecimalFormatSymbols() { this(Locale.getDefault()); }

    public DecimalFormatSymbols(Locale locale) {
        point = LocaleData.decimalSeparator(locale);
        grouping = LocaleData.groupingSeparator(locale);
        currency = currencyOf(locale.getCountry());
    }

    public static final DecimalFormatSymbols getInstance() { return new DecimalFormatSymbols(); }
    public static final DecimalFormatSymbols getInstance(Locale locale) { return new DecimalFormatSymbols(locale); }

    private static String currencyOf(String country) {
        return switch (country) {
            case "US", "CA", "AU", "NZ", "TW" -> "$";
            case "DE", "FR", "IT", "ES", "PT", "NL", "FI", "GR", "IE", "AT", "BE" -> "\u20AC";
            case "GB" -> "\u00A3";
            case "JP" -> "\uFFE5";
            case "CN" -> "\u00A5";
            case "KR" -> "\u20A9";
            case "IN" -> "\u20B9";
            default -> "\u00A4";
        };
    }

    public char getDecimalSeparator() { return point; }
    public void setDecimalSeparator(char c) { point = c; }
    public char getGroupingSeparator() { return grouping; }
    public void setGroupingSeparator(char c) { grouping = c; }
    public char getMinusSign() { return minus; }
    public void setMinusSign(char c) { minus = c; }
    public char getPercent() { return percent; }
    public void setPercent(char c) { percent = c; }
    public String getCurrencySymbol() { return currency; }
    public void setCurrencySymbol(String text) { currency = text; }
    public String getExponentSeparator() { return exponent; }
    public void setExponentSeparator(String text) { exponent = text; }
    public String getInfinity() { return infinity; }
    public void setInfinity(String text) { infinity = text; }
    public String getNaN() { return notANumber; }
    public void setNaN(String text) { notANumber = text; }
    public Object clone() { return Vm.shallowCopy(this); }
}
