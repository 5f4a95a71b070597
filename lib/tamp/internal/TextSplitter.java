package tamp.internal;

import java.util.regex.Pattern;

/** Collects the pieces of a text between its separators, by the rules of String.split. */
public final class TextSplitter {
    private final String text;
    private final int limit;
    private String[] pieces = new String[8];
    private int count;
    private int start;

    public TextSplitter(String text, int limit) {
        this.text = text;
        this.limit = limit;
    }

    public static String[] split(String text, String regex, int limit) {
        int separator = soleCharacter(regex);
        if (separator < 0) return Pattern.compile(regex).split(text, limit);
        TextSplitter splitter = new TextSplitter(text, limit);
        for (int i = 0; i < text.length() && splitter.wantsMore(); i++) {
            if (text.charAt(i) == separator) splitter.cut(i, i + 1);
        }
        return splitter.finish();
    }

    /** The one character that the expression matches, or -1 if it is not that simple. */
    private static int soleCharacter(String regex) {
        boolean isEscaped = regex.length() == 2 && regex.charAt(0) == '\\';
        if (regex.length() != 1 && !isEscaped) return -1;
        char c = regex.charAt(regex.length() - 1);
        boolean isSpecial = isEscaped ? c >= '0' && c <= '9' || (c | 0x20) >= 'a' && (c | 0x20) <= 'z'
                : ".$|()[{^?*+\\".indexOf(c) >= 0;
        return isSpecial || Character.isSurrogate(c) ? -1 : c;
    }

    public boolean wantsMore() { return limit <= 0 || count < limit - 1; }

    public void cut(int from, int to) {
        if (to == 0) return;
        add(text.substring(start, from));
        start = to;
    }

    public String[] finish() {
        if (count == 0) return new String[] {text};
        add(text.substring(start));
        while (limit == 0 && count > 0 && pieces[count - 1].isEmpty()) count--;
        return copy(count);
    }

    private void add(String piece) {
        if (count == pieces.length) pieces = copy(2 * count);
        pieces[count++] = piece;
    }

    private String[] copy(int length) {
        String[] copy = new String[length];
        Vm.copyArray(pieces, 0, copy, 0, count);
        return copy;
    }
}
