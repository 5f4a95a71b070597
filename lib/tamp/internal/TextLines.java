package tamp.internal;

/** White space, lines and indentation. */
public final class TextLines {
    private TextLines() {}

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) <= ' ') start++;
        while (start < end && text.charAt(end - 1) <= ' ') end--;
        return text.substring(start, end);
    }

    public static int contentStart(String text) {
        int start = 0;
        while (start < text.length() && Character.isWhitespace(text.charAt(start))) start++;
        return start;
    }

    public static int contentEnd(String text) {
        int end = text.length();
        while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) end--;
        return end;
    }

    /** Splits at LF, CR and CRLF. A terminator at the very end starts no further line. */
    public static String[] lines(String text) {
        int count = 0;
        for (int at = 0; at < text.length(); at = nextLine(text, at)) count++;
        String[] lines = new String[count];
        for (int i = 0, at = 0; i < count; i++, at = nextLine(text, at)) lines[i] = text.substring(at, end(text, at));
        return lines;
    }

    public static String indent(String text, int amount) {
        String padding = " ".repeat(Math.max(amount, 0));
        StringBuilder result = new StringBuilder();
        for (String line : lines(text)) {
            int removed = amount < 0 ? -Math.max(amount, -contentStart(line)) : 0;
            result.append(padding).append(line, removed, line.length()).append('\n');
        }
        return result.toString();
    }

    public static String stripIndent(String text) {
        String[] lines = lines(text);
        boolean terminated = text.endsWith("\n") || text.endsWith("\r");
        int margin = terminated ? 0 : margin(lines);
        for (int i = 0; i < lines.length; i++) {
            lines[i] = lines[i].isBlank() ? "" : lines[i].substring(margin).stripTrailing();
        }
        return String.join("\n", lines) + (terminated ? "\n" : "");
    }

    /** The least indentation, where a blank line counts only if it is the last. */
    private static int margin(String[] lines) {
        int margin = Integer.MAX_VALUE;
        for (int i = 0; i < lines.length; i++) {
            if (i == lines.length - 1 || !lines[i].isBlank()) margin = Math.min(margin, contentStart(lines[i]));
        }
        return margin;
    }

    private static int end(String text, int at) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') at++;
        return at;
    }

    private static int nextLine(String text, int at) {
        int end = end(text, at);
        return end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
}
