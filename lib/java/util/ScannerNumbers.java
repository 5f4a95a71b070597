package java.util;

import tamp.internal.LocaleData;

/** Checks that tokens are numbers as a locale writes them, and rewrites them for Java's parsers. Null means no. */
final class ScannerNumbers {
    private final char grouping;
    private final char point;

    ScannerNumbers(Locale locale) {
        grouping = LocaleData.groupingSeparator(locale);
        point = LocaleData.decimalSeparator(locale);
    }

    String integer(String token, int radix) {
        int start = afterSign(token, 0);
        int end = afterNumeral(token, start, radix);
        return end > start && end == token.length() ? normalized(token) : null;
    }

    String decimal(String token) {
        int start = afterSign(token, 0);
        int at = afterNumeral(token, start, 10);
        int digits = at - start;
        if (holds(token, at, point)) {
            int end = afterDigits(token, ++at, 10);
            digits += end - at;
            at = end;
        }
        if (holds(token, at, 'e') || holds(token, at, 'E')) {
            int exponent = afterSign(token, at + 1);
            at = afterDigits(token, exponent, 10);
            if (at == exponent) return null;
        }
        return digits > 0 && at == token.length() ? normalized(token) : null;
    }

    String floating(String token) {
        int start = afterSign(token, 0);
        String word = token.substring(start);
        if (word.equals("NaN") || word.equals("Infinity")) return token;
        if (word.equals("\u221E")) return token.substring(0, start) + "Infinity";
        return word.startsWith("0x") && word.indexOf('.') > 0 && word.indexOf('p') > 0 ? token : decimal(token);
    }

    private String normalized(String token) {
        return (token.indexOf(grouping) < 0 ? token : token.replace("" + grouping, "")).replace(point, '.');
    }

    /** Digits, which may be grouped in threes. */
    private int afterNumeral(String token, int start, int radix) {
        int at = afterDigits(token, start, radix);
        if (at == start || at - start > 3 || token.charAt(start) == '0') return at;
        while (holds(token, at, grouping) && afterDigits(token, at + 1, radix) == at + 4) at += 4;
        return at;
    }

    private static int afterDigits(String token, int at, int radix) {
        while (at < token.length() && Character.digit(token.charAt(at), radix) >= 0) at++;
        return at;
    }

    private static int afterSign(String token, int at) {
        return holds(token, at, '-') || holds(token, at, '+') ? at + 1 : at;
    }

    private static boolean holds(String token, int at, char c) { return at < token.length() && token.charAt(at) == c; }
}
