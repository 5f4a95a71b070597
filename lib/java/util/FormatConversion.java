package java.util;

import tamp.internal.BigNumbers;
import tamp.internal.Digits;
import tamp.internal.LocaleData;
import tamp.internal.Vm;

/** Turns a value into the text that a specifier asks for, short of padding it with spaces. */
final class FormatConversion {
    private static final int FRACTION_BITS = 52;

    private final FormatSpecifier specifier;
    private final Locale locale;

    FormatConversion(FormatSpecifier specifier, Locale locale) {
        this.specifier = specifier;
        this.locale = locale;
    }

    String apply(Object value) {
        String text = convert(value);
        return specifier.has('^') ? text.toUpperCase() : text;
    }

    private String convert(Object value) {
        char conversion = specifier.conversion;
        if (conversion == 's') specifier.forbid("#");
        if (conversion == 'b') return cut(value instanceof Boolean ? value.toString() : String.valueOf(value != null));
        if (value == null || conversion == 's') return cut(String.valueOf(value));
        if (conversion == 'h') return cut(Integer.toHexString(value.hashCode()));
        if (conversion == 'c') return character(value);
        return specifier.isIntegral() ? integral(value) : floating(value);
    }

    private String cut(String text) {
        if (text == null) text = "null";
        int precision = specifier.precision;
        return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }

    private IllegalFormatException mismatch(Object value) {
        return new IllegalFormatConversionException(specifier.conversion, value.getClass());
    }

    /** Zero for anything but the four integral boxes. */
    private static int bitsOf(Object value) {
        if (value instanceof Integer) return 32;
        return value instanceof Long ? 64 : value instanceof Short ? 16 : value instanceof Byte ? 8 : 0;
    }

    private String character(Object value) {
        if (value instanceof Character) return value.toString();
        if (bitsOf(value) == 0 || value instanceof Long) throw mismatch(value);
        int codePoint = ((Number) value).intValue();
        if (!Character.isValidCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
        return new String(Character.toChars(codePoint));
    }

    private String integral(Object value) {
        int radix = specifier.conversion == 'd' ? 10 : specifier.conversion == 'o' ? 8 : 16;
        String text = value instanceof BigNumbers.Whole big ? big.toString(radix) : boxed(value, radix);
        boolean isNegative = text.charAt(0) == '-';
        String prefix = !specifier.has('#') ? "" : radix == 8 ? "0" : "0x";
        return signed(isNegative, prefix, grouped(text.substring(isNegative ? 1 : 0)));
    }

    private String boxed(Object value, int radix) {
        if (bitsOf(value) == 0) throw mismatch(value);
        if (radix == 10) return value.toString();
        specifier.forbid("( +");
        long bits = ((Number) value).longValue() & -1L >>> 64 - bitsOf(value);
        return radix == 8 ? Long.toOctalString(bits) : Long.toHexString(bits);
    }

    private String floating(Object value) {
        boolean isHex = specifier.conversion == 'a';
        if (value instanceof BigNumbers.Decimal && !isHex) {
            String text = value.toString();
            return signed(text.charAt(0) == '-', "", decimal(Digits.parse(text)));
        }
        if (!(value instanceof Double || value instanceof Float)) throw mismatch(value);
        double number = ((Number) value).doubleValue();
        if (number != number) return "NaN";
        boolean isNegative = Vm.doubleBits(number) < 0;
        if (number - number != 0) return signBefore(isNegative) + "Infinity" + signAfter(isNegative);
        return isHex ? signed(isNegative, "0x", hex(number)) : signed(isNegative, "", decimal(Digits.of(number)));
    }

    private String decimal(Digits digits) {
        int precision = specifier.precision < 0 ? 6 : specifier.precision;
        if (specifier.conversion == 'f') return fixed(digits.rounded(digits.point() + precision), precision);
        if (specifier.conversion == 'e') return scientific(digits.rounded(precision + 1), precision);
        if (precision == 0) precision = 1;
        Digits rounded = digits.rounded(precision);
        boolean isModerate = rounded.point() > -4 && rounded.point() <= precision;
        return isModerate ? fixed(rounded, precision - rounded.point()) : scientific(rounded, precision - 1);
    }

    private String fixed(Digits digits, int places) {
        int point = digits.point();
        return grouped(point > 0 ? digits.slice(0, point) : "0") + fraction(digits, point, places);
    }

    private String scientific(Digits digits, int places) {
        int exponent = digits.point() - 1;
        int size = exponent < 0 ? -exponent : exponent;
        String mark = exponent < 0 ? "e-" : "e+";
        return digits.at(0) + fraction(digits, 1, places) + mark + (size < 10 ? "0" : "") + size;
    }

    private String fraction(Digits digits, int from, int places) {
        if (places == 0 && !specifier.has('#')) return "";
        return LocaleData.decimalSeparator(locale) + digits.slice(from, from + places);
    }

    private String hex(double number) {
        long bits = Vm.doubleBits(number) & Long.MAX_VALUE;
        int places = specifier.precision == 0 ? 1 : specifier.precision;
        int exponent = 0;
        if (places > 0 && places < FRACTION_BITS / 4 && bits != 0) {
            // Rounding first makes a subnormal number normal.
            if (bits >> FRACTION_BITS == 0) {
                bits = Vm.doubleBits(Vm.doubleFromBits(bits) * 0x1p54);
                exponent = -54;
            }
            int dropped = FRACTION_BITS - 4 * places;
            bits = bits + (1L << dropped - 1) - 1 + (bits >> dropped & 1) >> dropped << dropped;
        }
        int biased = (int) (bits >> FRACTION_BITS);
        exponent += biased > 0 ? biased - 1023 : bits == 0 ? 0 : -1022;
        String digits = Long.toHexString(bits & (1L << FRACTION_BITS) - 1 | 1L << FRACTION_BITS);
        int end = digits.length();
        while (end > 2 && digits.charAt(end - 1) == '0') end--;
        return (biased > 0 ? "1." : "0.") + digits.substring(1, end) + zeros(places - end + 1) + "p" + exponent;
    }

    private String grouped(String whole) {
        return specifier.has(',') ? Digits.grouped(whole, 3, LocaleData.groupingSeparator(locale)) : whole;
    }

    private String signed(boolean isNegative, String prefix, String magnitude) {
        String before = signBefore(isNegative).concat(prefix);
        String rest = magnitude.concat(signAfter(isNegative));
        if (specifier.has('0')) before += zeros(specifier.width - before.length() - rest.length());
        return before.isEmpty() ? rest : before.concat(rest);
    }

    private String signBefore(boolean isNegative) {
        if (isNegative) return specifier.has('(') ? "(" : "-";
        return specifier.has('+') ? "+" : specifier.has(' ') ? " " : "";
    }

    private String signAfter(boolean isNegative) { return isNegative && specifier.has('(') ? ")" : ""; }
    private static String zeros(int count) { return count > 0 ? "0".repeat(count) : ""; }
}
