package java.util.regex;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import tamp.internal.Pcre;

public final class Matcher implements MatchResult {
    private Pattern pattern;
    private CharSequence input;
    /** The input as it was at the last reset. */
    private String text;
    private int regionStart;
    private int regionEnd;
    private boolean hasAnchoringBounds = true;
    private Match match;
    private int searchStart;
    private int appended;
    /** The last attempt, for hitEnd() to repeat. */
    private String triedPattern;
    private int triedStart;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        reset(input);
    }

    public Pattern pattern() { return pattern; }
    public Matcher reset() { return reset(input); }

    public Matcher reset(CharSequence input) {
        this.input = input;
        text = input.toString();
        regionStart = searchStart = appended = 0;
        regionEnd = text.length();
        return usePattern(pattern);
    }

    public Matcher usePattern(Pattern pattern) {
        if (pattern == null) throw new IllegalArgumentException("Pattern cannot be null");
        this.pattern = pattern;
        match = new Match(text, null, pattern.groupCount);
        return this;
    }

    public Matcher region(int start, int end) {
        if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("start");
        if (end < 0 || end > input.length()) throw new IndexOutOfBoundsException("end");
        if (start > end) throw new IndexOutOfBoundsException("start > end");
        reset();
        regionStart = searchStart = start;
        regionEnd = end;
        return this;
    }

    public int regionStart() { return regionStart; }
    public int regionEnd() { return regionEnd; }
    public boolean hasAnchoringBounds() { return hasAnchoringBounds; }

    public Matcher useAnchoringBounds(boolean anchoring) {
        hasAnchoringBounds = anchoring;
        return this;
    }

    public boolean matches() { return attempt(pattern.whole, regionStart); }
    public boolean lookingAt() { return attempt(pattern.prefix, regionStart); }
    public boolean find() { return attempt(pattern.anywhere, searchStart); }

    public boolean find(int start) {
        if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("Illegal start index");
        reset().searchStart = start;
        return find();
    }

    public boolean hitEnd() {
        if (triedPattern == null) return false;
        if (match.isFound()) return run(triedPattern, triedStart, Pcre.STOP_AT_END) == null;
        // An empty alternative matches only if the pattern fails without looking at the end.
        return triedPattern == pattern.anywhere || triedStart == regionEnd
                || run(triedPattern + "|", triedStart, Pcre.STOP_AT_END) == null;
    }

    private boolean attempt(String form, int start) {
        triedPattern = form;
        triedStart = start;
        int[] bounds = start > regionEnd ? null : run(form, start, 0);
        match = new Match(text, bounds, pattern.groupCount);
        if (bounds != null) searchStart = bounds[0] == bounds[1] ? stepFrom(bounds[1]) : bounds[1];
        return bounds != null;
    }

    private int stepFrom(int index) { return index + (index < regionEnd && text.codePointAt(index) > 0xFFFF ? 2 : 1); }

    private int[] run(String form, int start, int mode) {
        if (!hasAnchoringBounds && regionStart > 0) mode |= Pcre.NOT_AT_START;
        if (!hasAnchoringBounds && regionEnd < text.length()) mode |= Pcre.NOT_AT_END;
        return Pcre.match(form, text, regionStart, regionEnd, start, mode);
    }

    public MatchResult toMatchResult() { return match; }
    public int groupCount() { return pattern.groupCount; }
    public int start() { return match.start(); }
    public int start(int group) { return match.start(group); }
    public int start(String name) { return start(numberOf(name)); }
    public int end() { return match.end(); }
    public int end(int group) { return match.end(group); }
    public int end(String name) { return end(numberOf(name)); }
    public String group() { return match.group(); }
    public String group(int group) { return match.group(group); }
    public String group(String name) { return group(numberOf(name)); }

    private int numberOf(String name) {
        Objects.requireNonNull(name, "Group name");
        if (!match.isFound()) throw new IllegalStateException("No match found");
        int number = pattern.groupNamed(name);
        if (number < 0) throw new IllegalArgumentException("No group with name <" + name + ">");
        return number;
    }

    public Stream<MatchResult> results() {
        return Stream.generate(() -> find() ? toMatchResult() : null).takeWhile(Objects::nonNull);
    }

    public static String quoteReplacement(String text) { return text.replace("\\", "\\\\").replace("$", "\\$"); }

    public String replaceAll(String replacement) {
        StringBuilder result = new StringBuilder();
        for (reset(); find(); ) appendReplacement(result, replacement);
        return finish(result);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        Objects.requireNonNull(replacer);
        StringBuilder result = new StringBuilder();
        for (reset(); find(); ) appendReplacement(result, replacer.apply(this));
        return finish(result);
    }

    public String replaceFirst(String replacement) {
        Objects.requireNonNull(replacement, "replacement");
        StringBuilder result = new StringBuilder();
        if (reset().find()) appendReplacement(result, replacement);
        return finish(result);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        Objects.requireNonNull(replacer);
        StringBuilder result = new StringBuilder();
        if (reset().find()) appendReplacement(result, replacer.apply(this));
        return finish(result);
    }

    private String finish(StringBuilder result) {
        return appended == 0 && result.length() == 0 ? text : appendTail(result).toString();
    }

    public StringBuilder appendTail(StringBuilder result) { return result.append(text.substring(appended)); }
    public StringBuffer appendTail(StringBuffer result) { return result.append(text.substring(appended)); }

    public Matcher appendReplacement(StringBuilder result, String replacement) {
        int start = start();
        String expanded = Replacement.expand(replacement, this);
        result.append(text.substring(appended, start)).append(expanded);
        appended = end();
        return this;
    }

    public Matcher appendReplacement(StringBuffer result, String replacement) {
        StringBuilder piece = new StringBuilder();
        appendReplacement(piece, replacement);
        result.append(piece);
        return this;
    }

    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + regionStart + "," + regionEnd
                + " lastmatch=" + (match.isFound() ? group() : "") + "]";
    }
}
