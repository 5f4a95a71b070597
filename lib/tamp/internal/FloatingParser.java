package tamp.internal;

/** Checks the syntax of floating-point text, and leaves the rounding to the VM. */
public final class FloatingParser {
    private final String text;
    private int at;
    private final boolean negative;

    private FloatingParser(String source) {
        text = source.trim();
        if (text.isEmpty()) throw new NumberFormatException("empty String");
        negative = text.charAt(0) == '-';
        accept("+-");
    }

    public static double parseDouble(String source) { return new FloatingParser(source).parse(false); }
    public static float parseFloat(String source) { return (float) new FloatingParser(source).parse(true); }

    private double parse(boolean single) {
        if (restIs("NaN")) return Double.NaN;
        if (restIs("Infinity")) return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        String number = readNumber();
        accept("fFdD");
        require(at == text.length());
        double size = single ? Vm.parseFloat(number) : Vm.parseDouble(number);
        return negative ? -size : size;
    }

    private String readNumber() {
        int start = at;
        boolean hex = text.startsWith("0x", at) || text.startsWith("0X", at);
        if (hex) at += 2;
        int digits = skipDigits(hex);
        if (accept(".")) digits += skipDigits(hex);
        if (!hex && accept(".")) throw new NumberFormatException("multiple points");
        require(digits > 0);
        if (accept(hex ? "pP" : "eE")) {
            accept("+-");
            require(skipDigits(false) > 0);
        } else {
            require(!hex);
        }
        return text.substring(start, at);
    }

    private int skipDigits(boolean hex) {
        int count = 0;
        while (accept(hex ? "0123456789abcdefABCDEF" : "0123456789")) count++;
        return count;
    }

    private boolean accept(String choices) {
        if (at == text.length() || choices.indexOf(text.charAt(at)) < 0) return false;
        at++;
        return true;
    }

    private boolean restIs(String word) { return text.length() - at == word.length() && text.endsWith(word); }

    private void require(boolean wellFormed) {
        if (!wellFormed) throw IntegerText.malformed(text, 10);
    }
}
