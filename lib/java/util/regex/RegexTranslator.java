package java.util.regex;

/**
 * Checks a Java regular expression and rewrites it for PCRE2. Flags are applied here, so the result depends on none,
 * and its ^ and $ mean only the very start and end. Every atom comes out as something that a quantifier can follow.
 */
final class RegexTranslator {
    private static final String OTHER_TERMINATORS = "\\x85\\x{2028}\\x{2029}";
    private static final String BEFORE_TERMINATOR = "(?<!\\r)\\n|[\\r" + OTHER_TERMINATORS + "]";
    private static final int LONGEST_UNROLLED = 100;

    private final RegexReader in;
    private final CharSetParser sets;
    private int highestReference;
    private int varyingLookbehinds;
    private String subroutines = "";
    int groupCount;
    GroupName names;

    RegexTranslator(RegexReader in) {
        this.in = in;
        sets = new CharSetParser(in);
    }

    String translate() {
        String text = alternatives().text;
        if (in.peek() == ')') throw in.error("Unmatched closing ')'");
        // Java lets a reference name a group that does not exist, and PCRE2 does not.
        String definitions = "()".repeat(Math.max(highestReference - groupCount, 0)).concat(subroutines);
        return definitions.isEmpty() ? text : text + "(?(DEFINE)" + definitions + ")";
    }

    private Fragment alternatives() {
        Fragment first = sequence();
        StringBuilder text = new StringBuilder(first.text);
        int shortest = first.shortest;
        int longest = first.longest;
        while (in.take('|')) {
            Fragment next = sequence();
            text.append('|').append(next.text);
            shortest = Math.min(shortest, next.shortest);
            longest = Math.max(longest, next.longest);
        }
        return new Fragment(text.toString(), shortest, longest);
    }

    private Fragment sequence() {
        StringBuilder text = new StringBuilder();
        long shortest = 0;
        long longest = 0;
        while (in.peek() != RegexReader.END && in.peek() != '|' && in.peek() != ')') {
            Fragment atom = atom();
            if (atom == null) continue;
            Fragment next = quantified(atom);
            text.append(next.text);
            shortest += next.shortest;
            longest += next.longest;
        }
        return new Fragment(text.toString(), shortest, longest);
    }

    private Fragment quantified(Fragment atom) {
        if (in.take('*')) return repeated(atom, "*", 0, Fragment.UNBOUNDED);
        if (in.take('+')) return repeated(atom, "+", 1, Fragment.UNBOUNDED);
        if (in.take('?')) return repeated(atom, "?", 0, 1);
        if (!in.take('{')) return atom;
        if (!RegexReader.isDigit(in.peekRaw(0))) throw in.errorAt(in.at, "Illegal repetition");
        long least = count();
        long most = !in.take(',') ? least : in.peek() == '}' ? Integer.MAX_VALUE : count();
        if (in.next() != '}') throw in.error("Unclosed counted closure");
        if (most < least) throw in.error("Illegal repetition range");
        return repeated(atom, "{" + least + "," + (most == Integer.MAX_VALUE ? "" : "" + most) + "}", least, most);
    }

    private long count() {
        long count = 0;
        while (RegexReader.isDigit(in.peek())) {
            count = 10 * count + in.next() - '0';
            if (count > Integer.MAX_VALUE) throw in.error("Illegal repetition range");
        }
        return count;
    }

    private Fragment repeated(Fragment atom, String quantifier, long least, long most) {
        String manner = in.take('?') ? "?" : in.take('+') ? "+" : "";
        String text = atom.longest == 0 ? "(?:" + atom.text + ")" : atom.text;
        return new Fragment(text + quantifier + manner, least * atom.shortest, most * atom.longest);
    }

    /** Null for a group that only sets flags. */
    private Fragment atom() {
        if (in.peek() == '{') return Fragment.assertion("");
        int c = in.next();
        return switch (c) {
            case '(' -> group();
            case '[' -> character(sets.bracketed().expression());
            case '\\' -> escape(in.nextRaw());
            case '.' -> Fragment.character(dot());
            case '^' -> Fragment.assertion(lineStart());
            case '$' -> Fragment.assertion(in.has(Pattern.MULTILINE) ? lineEnd() : lastLineEnd());
            case '*', '+', '?' -> throw in.error("Dangling meta character '" + (char) c + "'");
            default -> literal(c);
        };
    }

    private Fragment literal(int c) {
        boolean isPlain = c < 0xD800 && !in.has(Pattern.CASE_INSENSITIVE);
        return character(isPlain ? CharSet.spell(c) : sets.range(c, c).expression());
    }

    private Fragment character(String text) {
        boolean foldsUnicode = in.has(Pattern.CASE_INSENSITIVE) && in.has(Pattern.UNICODE_CASE);
        return Fragment.character(foldsUnicode ? "(?i:" + text + ")" : text);
    }

    private String dot() {
        if (in.has(Pattern.DOTALL)) return CharSet.ANY;
        return in.has(Pattern.UNIX_LINES) ? "[^\\n]" : "[^\\n\\r" + OTHER_TERMINATORS + "]";
    }

    private String lineStart() {
        if (!in.has(Pattern.MULTILINE)) return "^";
        String after = in.has(Pattern.UNIX_LINES) ? "(?<=\\n)" : "(?<=[\\n" + OTHER_TERMINATORS + "])|(?<=\\r)(?!\\n)";
        return "(?:^|" + after + ")(?!$)";
    }

    private String lineEnd() { return "(?=$|" + (in.has(Pattern.UNIX_LINES) ? "\\n" : BEFORE_TERMINATOR) + ")"; }

    private String lastLineEnd() {
        return in.has(Pattern.UNIX_LINES) ? "(?=\\n?$)" : "(?=(?:\\r\\n|" + BEFORE_TERMINATOR + ")?$)";
    }

    private Fragment escape(int letter) {
        if (letter >= '1' && letter <= '9') return numberedReference(letter - '0');
        return switch (letter) {
            case 'A' -> Fragment.assertion("^");
            case 'z' -> Fragment.assertion("$");
            case 'Z' -> Fragment.assertion(lastLineEnd());
            case 'G' -> Fragment.assertion("\\G");
            case 'b', 'B' -> Fragment.assertion(boundary(letter == 'b'));
            case 'R' -> new Fragment("(?:\\r\\n|\\v)", 1, 2);
            case 'X' -> new Fragment("\\X", 1, Fragment.UNBOUNDED);
            case 'k' -> namedReference();
            default -> {
                CharSet set = sets.escaped(letter);
                yield set != null ? Fragment.character(set.expression()) : literal(in.escapedCharacter(letter));
            }
        };
    }

    /** Unlike \w, a boundary always knows the letters of every script. */
    private String boundary(boolean isWanted) {
        boolean isUnicode = in.has(Pattern.UNICODE_CHARACTER_CLASS);
        String word = isUnicode ? "[" + CharProperties.WORD + "]" : "[\\w\\p{L}\\p{Nd}\\p{Mn}]";
        String inWord = "(?=" + word + ")";
        String outside = "(?!" + word + ")";
        return "(?(?<=" + word + ")" + (isWanted ? outside + "|" + inWord : inWord + "|" + outside) + ")";
    }

    /** Takes as many digits as name a group that has been opened. */
    private Fragment numberedReference(int group) {
        while (RegexReader.isDigit(in.peek()) && 10 * group + in.peek() - '0' <= groupCount) {
            group = 10 * group + in.next() - '0';
        }
        return reference(group);
    }

    private Fragment namedReference() {
        if (in.next() != '<') throw in.error("\\k is not followed by '<' for named capturing group");
        String name = in.groupName();
        int group = GroupName.find(names, name);
        if (group < 0) throw in.error("named capturing group <" + name + "> does not exist");
        return reference(group);
    }

    private Fragment reference(int group) {
        highestReference = Math.max(highestReference, group);
        String opening = in.has(Pattern.CASE_INSENSITIVE) ? "(?i:" : "(?:";
        return new Fragment(opening + "\\g{" + group + "})", 0, Fragment.UNBOUNDED);
    }

    private Fragment group() {
        int outer = in.flags;
        if (!in.take('?')) return capture();
        if (in.take('=')) return Fragment.assertion(body(outer).within("(?=").text);
        if (in.take('!')) return Fragment.assertion(body(outer).within("(?!").text);
        if (in.take('>')) return body(outer).within("(?>");
        if (in.take('<')) return in.take('=') ? lookbehind("=") : in.take('!') ? lookbehind("!") : namedCapture();
        readFlags(true);
        if (in.take('-')) readFlags(false);
        if (in.take(')')) return null;
        if (in.next() != ':') throw in.error("Unknown inline modifier");
        return body(outer).within("(?:");
    }

    /** Reads through the closing parenthesis, where the outer flags apply again. */
    private Fragment body(int outerFlags) {
        Fragment body = alternatives();
        if (in.next() != ')') throw in.error("Unclosed group");
        in.flags = outerFlags;
        return body;
    }

    private Fragment capture() {
        groupCount++;
        return body(in.flags).within("(");
    }

    private Fragment namedCapture() {
        String name = in.groupName();
        if (GroupName.find(names, name) >= 0) throw in.error("Named capturing group <" + name + "> is already defined");
        names = new GroupName(name, groupCount + 1, names);
        return capture();
    }

    /**
     * PCRE2 looks behind only by a fixed length. For a body of varying length, each is tried in turn: go back that far,
     * match forwards, and check with a pair of callouts that the match ended where the lookbehind stands.
     */
    private Fragment lookbehind(String sense) {
        int groupsBefore = groupCount;
        Fragment body = body(in.flags);
        if (body.shortest == body.longest && body.longest < Fragment.UNBOUNDED) {
            return Fragment.assertion("(?<" + sense + body.text + ")");
        }
        int mark = 2 * varyingLookbehinds++;
        String probe = "(?=(?:" + body.text + ")(?C" + (mark + 1) + "))";
        boolean isShort = body.longest <= LONGEST_UNROLLED;
        if (!isShort && groupCount > groupsBefore) {
            throw in.errorAt(in.at - 2, "Look-behind group does not have an obvious maximum length");
        }
        String search = isShort ? unrolled(probe, body) : recursive(probe, "back" + mark);
        return Fragment.assertion("(?" + sense + "(?C" + mark + ")" + search + ")");
    }

    /** The branches share their group numbers. */
    private static String unrolled(String probe, Fragment body) {
        StringBuilder text = new StringBuilder("(?");
        for (int length = body.shortest; length <= body.longest; length++) {
            text.append("|(?<=" + probe + CharSet.ANY + "{" + length + "})");
        }
        return text + ")";
    }

    /** A subroutine that steps back by one character and calls itself. It cannot hand back captures. */
    private String recursive(String probe, String name) {
        String call = "(?&" + name + ")";
        subroutines += "(?<" + name + ">" + probe + "|(?<=(?=" + call + ")" + CharSet.ANY + "))";
        return call;
    }

    private void readFlags(boolean isOn) {
        // Each letter stands at the index of its flag's bit.
        for (int bit; RegexReader.isLetter(in.peek()) && (bit = "dixm suXU".indexOf(in.peek())) >= 0; in.next()) {
            int flags = 1 << bit | (in.peek() == 'U' ? Pattern.UNICODE_CASE : 0);
            in.flags = isOn ? in.flags | flags : in.flags & ~flags;
        }
    }
}
