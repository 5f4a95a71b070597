package java.util.regex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tamp.internal.Pcre;
import tamp.internal.TextSplitter;

public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1, CASE_INSENSITIVE = 2, COMMENTS = 4, MULTILINE = 8, LITERAL = 16;
    public static final int DOTALL = 32, UNICODE_CASE = 64, UNICODE_CHARACTER_CLASS = 256;

    private final String source;
    private final int flags;
    private final GroupName names;
    final int groupCount;
    /** In PCRE2's syntax: to match anywhere, at the start, and from the start to the end. */
    final String anywhere, prefix, whole;

    private Pattern(String source, int flags) {
        if ((flags & UNICODE_CHARACTER_CLASS) != 0) flags |= UNICODE_CASE;
        RegexReader reader = new RegexReader(source, flags);
        RegexTranslator translator = new RegexTranslator(reader);
        this.source = source;
        anywhere = translator.translate();
        prefix = "\\A(?:" + anywhere + ")";
        whole = prefix + "\\z";
        this.flags = reader.flags;
        names = translator.names;
        groupCount = translator.groupCount;
        String problem = Pcre.regexProblem(whole);
        if (problem != null) throw new PatternSyntaxException("Not supported by Tamp: " + problem, source, -1);
    }

    public static Pattern compile(String regex) { return new Pattern(regex, 0); }

    public static Pattern compile(String regex, int flags) {
        if (flags >>> 9 != 0) throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
        return new Pattern(regex, flags);
    }

    public static boolean matches(String regex, CharSequence text) { return compile(regex).matcher(text).matches(); }
    public static String quote(String text) { return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E"; }

    public String pattern() { return source; }
    public String toString() { return source; }
    public int flags() { return flags; }
    public Matcher matcher(CharSequence text) { return new Matcher(this, text); }
    public Predicate<String> asPredicate() { return text -> matcher(text).find(); }
    public Predicate<String> asMatchPredicate() { return text -> matcher(text).matches(); }
    public Stream<String> splitAsStream(CharSequence text) { return Arrays.stream(split(text)); }
    public String[] split(CharSequence text) { return split(text, 0); }

    public String[] split(CharSequence text, int limit) {
        String string = text.toString();
        TextSplitter splitter = new TextSplitter(string, limit);
        Matcher matcher = matcher(string);
        while (splitter.wantsMore() && matcher.find()) splitter.cut(matcher.start(), matcher.end());
        return splitter.finish();
    }

    /** Negative if there is none. */
    int groupNamed(String name) { return GroupName.find(names, name); }
}
