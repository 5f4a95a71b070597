package java.util;

import java.io.IOException;

/** Reads and writes the .properties format. */
final class PropertiesText {
    interface Source {
        int read() throws IOException;
    }

    private static final String CONTROLS = "\t\n\r\f";
    private static final String CONTROL_LETTERS = "tnrf";

    private PropertiesText() {}

    static void load(Properties target, Source source) throws IOException {
        StringBuilder entry = new StringBuilder();
        for (String line : readLines(source)) {
            String text = line.substring(skipBlanks(line, 0));
            if (entry.length() == 0 && (text.startsWith("#") || text.startsWith("!"))) continue;
            boolean continued = endsInEscape(text);
            entry.append(text, 0, text.length() - (continued ? 1 : 0));
            if (continued || entry.length() == 0) continue;
            define(target, entry.toString());
            entry.setLength(0);
        }
        if (entry.length() > 0) define(target, entry.toString());
    }

    static String format(Properties source, String comments, boolean ascii) {
        StringBuilder text = new StringBuilder();
        if (comments != null) appendComments(text, comments.replace("\r\n", "\n").replace('\r', '\n'));
        text.append('#').append(timestamp(System.currentTimeMillis() / 1000)).append('\n');
        for (Map.Entry<Object, Object> entry : source.entrySet()) {
            appendEscaped(text, (String) entry.getKey(), true, ascii).append('=');
            appendEscaped(text, (String) entry.getValue(), false, ascii).append('\n');
        }
        return text.toString();
    }

    private static List<String> readLines(Source source) throws IOException {
        List<String> lines = new ArrayList<String>();
        StringBuilder line = new StringBuilder();
        for (int previous = 0, c = source.read(); c >= 0; previous = c, c = source.read()) {
            if (c != '\r' && c != '\n') {
                line.append((char) c);
            } else if (c == '\r' || previous != '\r') {
                lines.add(line.toString());
                line.setLength(0);
            }
        }
        lines.add(line.toString());
        return lines;
    }

    private static boolean endsInEscape(String text) {
        int start = text.length();
        while (start > 0 && text.charAt(start - 1) == '\\') start--;
        return (text.length() - start) % 2 == 1;
    }

    private static int skipBlanks(String text, int at) {
        while (isAnyOf(" \t\f", text, at)) at++;
        return at;
    }

    private static boolean isAnyOf(String choices, String text, int at) {
        return at < text.length() && choices.indexOf(text.charAt(at)) >= 0;
    }

    private static void define(Properties target, String entry) {
        int keyEnd = 0;
        while (keyEnd < entry.length() && !isAnyOf("=: \t\f", entry, keyEnd)) {
            keyEnd += entry.charAt(keyEnd) == '\\' ? 2 : 1;
        }
        int valueStart = skipBlanks(entry, keyEnd);
        if (isAnyOf("=:", entry, valueStart)) valueStart = skipBlanks(entry, valueStart + 1);
        target.put(unescape(entry.substring(0, keyEnd)), unescape(entry.substring(valueStart)));
    }

    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != '\\') {
                plain.append(c);
            } else if (text.charAt(++at) == 'u') {
                plain.append(parseUnit(text, at + 1));
                at += 4;
            } else {
                int control = CONTROL_LETTERS.indexOf(text.charAt(at));
                plain.append(control < 0 ? text.charAt(at) : CONTROLS.charAt(control));
            }
        }
        return plain.toString();
    }

    private static char parseUnit(String text, int start) {
        for (int at = start; at < start + 4; at++) {
            if (isAnyOf("0123456789abcdefABCDEF", text, at)) continue;
            throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
        }
        return (char) Integer.parseInt(text.substring(start, start + 4), 16);
    }

    private static void appendComments(StringBuilder text, String comments) {
        text.append('#');
        for (int at = 0; at < comments.length(); at++) {
            char c = comments.charAt(at);
            if (c > 0xff) appendUnit(text, c);
            else text.append(c);
            if (c == '\n' && !isAnyOf("#!", comments, at + 1)) text.append('#');
        }
        text.append('\n');
    }

    private static StringBuilder appendEscaped(StringBuilder text, String plain, boolean isKey, boolean ascii) {
        for (int at = 0; at < plain.length(); at++) {
            char c = plain.charAt(at);
            if (CONTROLS.indexOf(c) >= 0) text.append('\\').append(CONTROL_LETTERS.charAt(CONTROLS.indexOf(c)));
            else if (isAnyOf("\\=:#!", plain, at) || c == ' ' && (isKey || at == 0)) text.append('\\').append(c);
            else if (ascii && (c < ' ' || c > '~')) appendUnit(text, c);
            else text.append(c);
        }
        return text;
    }

    private static void appendUnit(StringBuilder text, char c) {
        text.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1).toUpperCase());
    }

    /** As in "Thu Jan 01 00:00:00 UTC 1970". */
    private static String timestamp(long seconds) {
        int day = (int) (seconds / 86400);
        String weekday = abbreviation("ThuFriSatSunMonTueWed", day % 7);
        int months = 1970 * 12;
        while (day >= monthLength(months / 12, months % 12)) day -= monthLength(months / 12, months++ % 12);
        String time = padded(seconds / 3600 % 24) + ":" + padded(seconds / 60 % 60) + ":" + padded(seconds % 60);
        String month = abbreviation("JanFebMarAprMayJunJulAugSepOctNovDec", months % 12);
        return weekday + " " + month + " " + padded(day + 1) + " " + time + " UTC " + months / 12;
    }

    private static int monthLength(int year, int month) {
        if (month == 1) return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
        return month == 3 || month == 5 || month == 8 || month == 10 ? 30 : 31;
    }

    private static String abbreviation(String names, int index) { return names.substring(3 * index, 3 * index + 3); }
    private static String padded(long value) { return (value < 10 ? "0" : "") + value; }
}
