package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Formatter;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tamp.internal.Checks;
import tamp.internal.CodePoints;
import tamp.internal.Codec;
import tamp.internal.Encodings;
import tamp.internal.FloatingText;
import tamp.internal.Frozen;
import tamp.internal.TextCase;
import tamp.internal.TextEscapes;
import tamp.internal.TextLines;
import tamp.internal.TextSearch;
import tamp.internal.TextSplitter;
import tamp.internal.Unlogged;
import tamp.internal.Utf8;
import tamp.internal.ValueClass;
import tamp.internal.Vm;

/** The VM makes strings by setting `value` alone, so this class must have no static initializer. */
@ValueClass
public final class String implements Serializable, Comparable<String>, CharSequence, StringConstants {
    @Frozen private final char[] value;
    @Unlogged private int hash;

    public String() { value = new char[0]; }
    public String(String original) { value = original.value; }
    public String(char[] chars) { this(chars, 0, chars.length); }
    public String(StringBuilder builder) { this(builder.toString()); }
    public String(StringBuffer buffer) { this(buffer.toString()); }
    public String(int[] codePoints, int offset, int count) { this(CodePoints.toString(codePoints, offset, count)); }

    public String(char[] chars, int offset, int count) {
        if ((offset | count) < 0 || offset > chars.length - count) throw Checks.badCount(offset, count, chars.length);
        char[] copy = new char[count];
        Vm.copyArray(chars, offset, copy, 0, count);
        value = copy;
    }

    public String(byte[] bytes) { this(bytes, 0, bytes.length); }
    public String(byte[] bytes, Charset charset) { this(bytes, 0, bytes.length, charset); }
    public String(byte[] bytes, String charset) throws UnsupportedEncodingException { this(bytes, named(charset)); }
    public String(byte[] bytes, int offset, int count) { this(Utf8.decode(bytes, offset, end(bytes, offset, count))); }

    public String(byte[] bytes, int offset, int count, Charset charset) {
        this(((Codec) charset).toText(bytes, offset, end(bytes, offset, count)));
    }

    public String(byte[] bytes, int offset, int count, String charset) throws UnsupportedEncodingException {
        this(bytes, offset, count, named(charset));
    }

    private static int end(byte[] bytes, int offset, int count) {
        if ((offset | count) < 0 || offset > bytes.length - count) throw Checks.badCount(offset, count, bytes.length);
        return offset + count;
    }

    private static Charset named(String charset) throws UnsupportedEncodingException {
        return Encodings.named(charset);
    }

    /** Takes over a filled array that nothing else refers to. */
    String(char[] filled, boolean adopted) { value = filled; }

    public static String valueOf(Object object) { return object == null ? "null" : object.toString(); }
    public static String valueOf(boolean b) { return b ? "true" : "false"; }
    public static String valueOf(char c) { return new String(new char[] {c}, true); }
    public static String valueOf(int i) { return valueOf((long) i); }
    public static String valueOf(float f) { return FloatingText.ofFloat(f); }
    public static String valueOf(double d) { return FloatingText.ofDouble(d); }
    public static String valueOf(char[] chars) { return new String(chars); }
    public static String valueOf(char[] chars, int offset, int count) { return new String(chars, offset, count); }
    public static String copyValueOf(char[] chars) { return new String(chars); }
    public static String copyValueOf(char[] chars, int offset, int count) { return new String(chars, offset, count); }

    public static String valueOf(long l) {
        char[] chars = new char[DecimalDigits.length(l)];
        DecimalDigits.write(l, chars, chars.length);
        return new String(chars, true);
    }

    public static String join(CharSequence delimiter, CharSequence... parts) {
        String between = delimiter.toString();
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < parts.length; i++) joined.append(i == 0 ? "" : between).append(parts[i]);
        return joined.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
        String between = delimiter.toString();
        String before = "";
        StringBuilder joined = new StringBuilder();
        for (CharSequence part : parts) {
            joined.append(before).append(part);
            before = between;
        }
        return joined.toString();
    }

    public static String format(String format, Object... values) {
        return new Formatter().format(format, values).toString();
    }

    public static String format(Locale locale, String format, Object... values) {
        return new Formatter(locale).format(format, values).toString();
    }

    public String formatted(Object... values) { return format(this, values); }

    public int length() { return value.length; }
    public boolean isEmpty() { return value.length == 0; }
    public String toString() { return this; }
    public String intern() { return Vm.intern(this); }

    public char charAt(int index) {
        if (index < 0 || index >= value.length) throw new StringIndexOutOfBoundsException(index);
        return value[index];
    }

    public void getChars(int begin, int end, char[] target, int offset) {
        if (begin < 0 || begin > end || end > value.length) throw Checks.badSpan(begin, end, value.length);
        int count = end - begin;
        if (offset < 0 || offset > target.length - count) throw Checks.badCount(offset, count, target.length);
        Vm.copyFrozen(value, begin, target, offset, count);
    }

    /** Copies all of this string to a place that the caller has checked. */
    void copyTo(char[] target, int offset) { Vm.copyFrozen(value, 0, target, offset, value.length); }

    public char[] toCharArray() {
        char[] copy = new char[value.length];
        copyTo(copy, 0);
        return copy;
    }

    public byte[] getBytes() { return Utf8.encode(this); }
    public byte[] getBytes(Charset charset) { return ((Codec) charset).toBytes(this); }
    public byte[] getBytes(String charset) throws UnsupportedEncodingException { return getBytes(named(charset)); }

    public int codePointAt(int index) { return CodePoints.at(this, Checks.textIndex(index, value.length)); }
    public int codePointBefore(int index) { return CodePoints.before(this, index); }
    public int codePointCount(int begin, int end) { return CodePoints.count(this, begin, end); }
    public int offsetByCodePoints(int index, int offset) { return CodePoints.offset(this, index, offset); }

    public int hashCode() {
        int result = hash;
        if (result == 0) {
            for (char c : value) result = 31 * result + c;
            if (result != 0) hash = result;
        }
        return result;
    }

    public boolean equals(Object other) {
        if (this == other) return true;
        if (!(other instanceof String)) return false;
        char[] mine = value;
        char[] theirs = ((String) other).value;
        if (mine.length != theirs.length) return false;
        for (int i = 0; i < mine.length; i++) {
            if (mine[i] != theirs[i]) return false;
        }
        return true;
    }

    public int compareTo(String other) {
        char[] mine = value;
        char[] theirs = other.value;
        int shared = mine.length < theirs.length ? mine.length : theirs.length;
        for (int i = 0; i < shared; i++) {
            if (mine[i] != theirs[i]) return mine[i] - theirs[i];
        }
        return mine.length - theirs.length;
    }

    public boolean contentEquals(CharSequence other) { return equals(other.toString()); }
    public boolean contentEquals(StringBuffer other) { return equals(other.toString()); }
    public int compareToIgnoreCase(String other) { return TextCase.compare(this, other); }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.length() == value.length && TextCase.compare(this, other) == 0;
    }

    public boolean regionMatches(int offset, String other, int otherOffset, int count) {
        if (!bothHold(offset, other, otherOffset, count)) return false;
        for (int i = 0; i < count; i++) {
            if (value[offset + i] != other.value[otherOffset + i]) return false;
        }
        return true;
    }

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
        if (!ignoreCase || count <= 0) return regionMatches(offset, other, otherOffset, count);
        return bothHold(offset, other, otherOffset, count)
                && substring(offset, offset + count).equalsIgnoreCase(
                        other.substring(otherOffset, otherOffset + count));
    }

    private boolean bothHold(int offset, String other, int otherOffset, long count) {
        return (offset | otherOffset) >= 0 && offset + count <= value.length && otherOffset + count <= other.length();
    }

    public boolean startsWith(String prefix) { return startsWith(prefix, 0); }
    public boolean startsWith(String prefix, int offset) { return regionMatches(offset, prefix, 0, prefix.length()); }
    public boolean endsWith(String suffix) { return startsWith(suffix, value.length - suffix.length()); }
    public boolean contains(CharSequence part) { return indexOf(part.toString()) >= 0; }

    public int indexOf(int codePoint) { return indexOf(codePoint, 0); }
    public int indexOf(int codePoint, int from) { return TextSearch.first(this, codePoint, from); }
    public int indexOf(String part) { return indexOf(part, 0); }
    public int indexOf(String part, int from) { return TextSearch.first(this, part, from); }
    public int lastIndexOf(int codePoint) { return lastIndexOf(codePoint, value.length); }
    public int lastIndexOf(int codePoint, int from) { return TextSearch.last(this, codePoint, from); }
    public int lastIndexOf(String part) { return lastIndexOf(part, value.length); }
    public int lastIndexOf(String part, int from) { return TextSearch.last(this, part, from); }

    public CharSequence subSequence(int begin, int end) { return substring(begin, end); }
    public String substring(int begin) { return substring(begin, value.length); }

    public String substring(int begin, int end) {
        if (begin < 0 || begin > end || end > value.length) throw Checks.badSpan(begin, end, value.length);
        if (end - begin == value.length) return this;
        if (begin == end) return "";
        char[] part = new char[end - begin];
        Vm.copyFrozen(value, begin, part, 0, part.length);
        return new String(part, true);
    }

    public String concat(String other) {
        if (other.isEmpty()) return this;
        char[] both = new char[Checks.textLength((long) value.length + other.length())];
        copyTo(both, 0);
        other.copyTo(both, value.length);
        return new String(both, true);
    }

    public String repeat(int count) {
        if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
        if (count == 1) return this;
        char[] all = new char[Checks.textLength((long) value.length * count)];
        for (int at = 0; at < all.length; at += value.length) copyTo(all, at);
        return all.length == 0 ? "" : new String(all, true);
    }

    public String replace(char old, char replacement) {
        int first = old == replacement ? -1 : indexOf(old);
        if (first < 0) return this;
        char[] chars = toCharArray();
        for (int i = first; i < chars.length; i++) {
            if (chars[i] == old) chars[i] = replacement;
        }
        return new String(chars, true);
    }

    public String replace(CharSequence old, CharSequence replacement) {
        return TextSearch.replace(this, old.toString(), replacement.toString());
    }

    public boolean matches(String regex) { return Pattern.matches(regex, this); }
    public String[] split(String regex) { return split(regex, 0); }
    public String[] split(String regex, int limit) { return TextSplitter.split(this, regex, limit); }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String toLowerCase(Locale locale) {
        return (hasDotlessI(locale) ? replace('I', '\u0131').replace('\u0130', 'i') : this).toLowerCase();
    }

    public String toUpperCase(Locale locale) {
        return (hasDotlessI(locale) ? replace('i', '\u0130') : this).toUpperCase();
    }

    private static boolean hasDotlessI(Locale locale) {
        return locale.getLanguage().equals("tr") || locale.getLanguage().equals("az");
    }

    public Stream<String> lines() { return Arrays.stream(TextLines.lines(this)); }
    public String toLowerCase() { return TextCase.lower(this); }
    public String toUpperCase() { return TextCase.upper(this); }
    public String trim() { return TextLines.trim(this); }
    public String strip() { return stripLeading().stripTrailing(); }
    public String stripLeading() { return substring(TextLines.contentStart(this)); }
    public String stripTrailing() { return substring(0, TextLines.contentEnd(this)); }
    public boolean isBlank() { return TextLines.contentStart(this) == value.length; }
    public String indent(int amount) { return TextLines.indent(this, amount); }
    public String stripIndent() { return TextLines.stripIndent(this); }
    public String translateEscapes() { return TextEscapes.translate(this); }
    public <R> R transform(Function<? super String, ? extends R> function) { return function.apply(this); }
}
