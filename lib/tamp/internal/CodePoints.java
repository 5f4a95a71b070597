package tamp.internal;

/** Reads UTF-16 text by code points. An unpaired surrogate stands for itself. */
public final class CodePoints {
    private CodePoints() {}

    public static int at(CharSequence text, int index) {
        char first = text.charAt(index);
        if (!Character.isHighSurrogate(first) || index + 1 == text.length()) return first;
        char second = text.charAt(index + 1);
        return Character.isLowSurrogate(second) ? Character.toCodePoint(first, second) : first;
    }

    public static int before(CharSequence text, int index) {
        if (index < 1 || index > text.length()) throw new StringIndexOutOfBoundsException(index);
        char second = text.charAt(index - 1);
        if (!Character.isLowSurrogate(second) || index == 1) return second;
        char first = text.charAt(index - 2);
        return Character.isHighSurrogate(first) ? Character.toCodePoint(first, second) : second;
    }

    public static int count(CharSequence text, int begin, int end) {
        if (begin < 0 || begin > end || end > text.length()) throw new IndexOutOfBoundsException();
        int count = 0;
        for (int i = begin; i < end; i += Character.charCount(at(text, i))) count++;
        return count;
    }

    public static int offset(CharSequence text, int index, int steps) {
        if (index < 0 || index > text.length()) throw new IndexOutOfBoundsException();
        for (; steps > 0 && index < text.length(); steps--) index += Character.charCount(at(text, index));
        for (; steps < 0 && index > 0; steps++) index -= Character.charCount(before(text, index));
        if (steps != 0) throw new IndexOutOfBoundsException();
        return index;
    }

    public static String toString(int[] codePoints, int offset, int count) {
        if ((offset | count) < 0 || offset > codePoints.length - count) {
            throw Checks.badCount(offset, count, codePoints.length);
        }
        StringBuilder text = new StringBuilder(count);
        for (int i = offset; i < offset + count; i++) {
            if (!Character.isValidCodePoint(codePoints[i])) throw new IllegalArgumentException("" + codePoints[i]);
            text.appendCodePoint(codePoints[i]);
        }
        return text.toString();
    }
}
