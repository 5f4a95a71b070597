package tamp.internal;

/** Finds and replaces literal text. A search that fails returns -1. */
public final class TextSearch {
    private TextSearch() {}

    public static int first(String text, int codePoint, int from) {
        if (Character.isSupplementaryCodePoint(codePoint)) return first(text, Character.toString(codePoint), from);
        for (int i = from < 0 ? 0 : from; i < text.length(); i++) {
            if (text.charAt(i) == codePoint) return i;
        }
        return -1;
    }

    public static int last(String text, int codePoint, int from) {
        if (Character.isSupplementaryCodePoint(codePoint)) return last(text, Character.toString(codePoint), from);
        for (int i = Math.min(from, text.length() - 1); i >= 0; i--) {
            if (text.charAt(i) == codePoint) return i;
        }
        return -1;
    }

    public static int first(CharSequence text, String part, int from) {
        int lastStart = text.length() - part.length();
        for (int i = Math.max(0, Math.min(from, text.length())); i <= lastStart; i++) {
            if (occursAt(text, i, part)) return i;
        }
        return -1;
    }

    public static int last(CharSequence text, String part, int from) {
        for (int i = Math.min(from, text.length() - part.length()); i >= 0; i--) {
            if (occursAt(text, i, part)) return i;
        }
        return -1;
    }

    public static String replace(String text, String old, String replacement) {
        int found = first(text, old, 0);
        if (found < 0) return text;
        StringBuilder result = new StringBuilder(text.length());
        int copied = 0;
        while (found >= 0) {
            result.append(text, copied, found).append(replacement);
            copied = found + old.length();
            // An empty pattern matches once at each position.
            found = copied == text.length() ? -1 : first(text, old, Math.max(copied, found + 1));
        }
        return result.append(text, copied, text.length()).toString();
    }

    private static boolean occursAt(CharSequence text, int start, String part) {
        for (int i = 0; i < part.length(); i++) {
            if (text.charAt(start + i) != part.charAt(i)) return false;
        }
        return true;
    }
}
