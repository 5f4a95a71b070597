package java.util.regex;

/** Reads bracketed classes, and the escapes that stand for sets of characters. */
final class CharSetParser {
    private final RegexReader in;

    CharSetParser(RegexReader in) { this.in = in; }

    /** After the opening bracket. */
    CharSet bracketed() {
        boolean isNegated = in.peekRaw(0) == '^' && in.take('^');
        CharSet all = null;
        CharSet operand = null;
        while (all == null && operand == null || !in.take(']')) {
            if (in.peek() == RegexReader.END) throw in.error("Unclosed character class");
            if (in.peek() == '&' && in.peekRaw(1) == '&') {
                in.at += 2;
                all = intersection(all, operand);
                operand = null;
                if (all == null && in.peek() == ']') throw in.error("Bad class syntax");
            } else {
                operand = operand == null ? member() : operand.or(member());
            }
        }
        all = intersection(all, operand);
        return isNegated ? all.complement() : all;
    }

    private static CharSet intersection(CharSet a, CharSet b) { return a == null ? b : b == null ? a : a.and(b); }

    private CharSet member() {
        int low = in.next();
        if (low == '[') return bracketed();
        if (low == '\\') {
            int letter = in.nextRaw();
            if (letter == RegexReader.END) throw in.error("Unclosed character class");
            CharSet named = escaped(letter);
            if (named != null) return named;
            low = in.escapedCharacter(letter);
        }
        if (in.peek() != '-' || in.peekRaw(1) == ']' || in.peekRaw(1) == '[') return range(low, low);
        in.at++;
        int high = in.next();
        if (high == '\\') high = escaped(in.peekRaw(0)) != null ? -in.nextRaw() : in.escapedCharacter(in.nextRaw());
        if (high < low) throw in.error("Illegal character range");
        return range(low, high);
    }

    CharSet range(int low, int high) { return CharSet.range(low, high, in.has(Pattern.CASE_INSENSITIVE)); }

    /** Null unless a backslash and this letter start the name of a set. */
    CharSet escaped(int letter) {
        if (!RegexReader.isLetter(letter) || "dswhvp".indexOf(letter | 0x20) < 0) return null;
        boolean isUnicode = in.has(Pattern.UNICODE_CHARACTER_CLASS);
        String items = switch (letter | 0x20) {
            case 'p' -> property();
            case 'd' -> isUnicode ? "\\p{Nd}" : null;
            case 's' -> isUnicode ? "\\p{White_Space}" : null;
            case 'w' -> isUnicode ? CharProperties.WORD : null;
            default -> null;
        };
        if (items == null) return CharSet.of("\\" + (char) letter);
        return letter < 'a' ? CharSet.of(items).complement() : CharSet.of(items);
    }

    private String property() {
        String name = in.propertyName();
        String items = CharProperties.find(name, in.has(Pattern.UNICODE_CHARACTER_CLASS));
        if (items == null) throw in.error("Unknown character property name {" + name + "}");
        return in.has(Pattern.CASE_INSENSITIVE) ? CharProperties.inAnyCase(items) : items;
    }
}
