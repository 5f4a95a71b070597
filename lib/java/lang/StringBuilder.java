package java.lang;

import java.io.Serializable;
import tamp.internal.Checks;
import tamp.internal.CodePoints;
import tamp.internal.Scratch;
import tamp.internal.TextSearch;
import tamp.internal.Vm;

@Scratch
public final class StringBuilder implements Serializable, Comparable<StringBuilder>, CharSequence, Appendable {
    private static final int SPARE = 16;

    private char[] chars;
    private int count;

    public StringBuilder() { chars = new char[SPARE]; }
    public StringBuilder(int capacity) { chars = new char[capacity]; }
    public StringBuilder(CharSequence text) { this(text.toString()); }

    public StringBuilder(String text) {
        this(text.length() + SPARE);
        append(text);
    }

    public int length() { return count; }
    public int capacity() { return chars.length; }
    public char charAt(int index) { return chars[Checks.textIndex(index, count)]; }
    public void setCharAt(int index, char c) { chars[Checks.textIndex(index, count)] = c; }
    public int compareTo(StringBuilder other) { return CharSequence.compare(this, other); }

    public String toString() {
        char[] copy = new char[count];
        Vm.copyArray(chars, 0, copy, 0, copy.length);
        return new String(copy, true);
    }

    public void ensureCapacity(int capacity) {
        if (capacity > chars.length) grow(capacity);
    }

    public void trimToSize() { resize(count); }

    public void setLength(int length) {
        if (length < 0) throw new StringIndexOutOfBoundsException(length);
        ensureCapacity(length);
        for (int i = count; i < length; i++) chars[i] = 0;
        count = length;
    }

    /** Lengthens the text and returns the old length. It may replace `chars`. */
    private int extend(int extra) {
        int start = count;
        if (extra > chars.length - start) grow((long) start + extra);
        count = start + extra;
        return start;
    }

    private void grow(long needed) {
        long doubled = 2L * chars.length + 2;
        resize(Checks.textLength(needed > doubled || doubled > Checks.LONGEST_ARRAY ? needed : doubled));
    }

    private void resize(int capacity) {
        char[] resized = new char[capacity];
        Vm.copyArray(chars, 0, resized, 0, count);
        chars = resized;
    }

    public StringBuilder append(String text) {
        if (text == null) text = "null";
        int start = extend(text.length());
        text.copyTo(chars, start);
        return this;
    }

    public StringBuilder append(char c) {
        int start = extend(1);
        chars[start] = c;
        return this;
    }

    public StringBuilder append(long l) {
        extend(DecimalDigits.length(l));
        DecimalDigits.write(l, chars, count);
        return this;
    }

    public StringBuilder append(int i) { return append((long) i); }
    public StringBuilder append(boolean b) { return append(b ? "true" : "false"); }
    public StringBuilder append(float f) { return append(String.valueOf(f)); }
    public StringBuilder append(double d) { return append(String.valueOf(d)); }
    public StringBuilder append(Object object) { return append(String.valueOf(object)); }
    public StringBuilder append(StringBuffer buffer) { return append(String.valueOf(buffer)); }
    public StringBuilder append(char[] source) { return append(source, 0, source.length); }
    public StringBuilder appendCodePoint(int codePoint) { return append(Character.toChars(codePoint)); }

    public StringBuilder append(char[] source, int offset, int length) {
        Checks.range(offset, offset + length, source.length);
        int start = extend(length);
        Vm.copyArray(source, offset, chars, start, length);
        return this;
    }

    public StringBuilder append(CharSequence text) {
        return text == null || text instanceof String ? append((String) text) : append(text, 0, text.length());
    }

    public StringBuilder append(CharSequence text, int start, int end) {
        if (text == null) text = "null";
        Checks.range(start, end, text.length());
        ensureCapacity(count + end - start);
        for (int i = start; i < end; i++) append(text.charAt(i));
        return this;
    }

    public StringBuilder insert(int offset, String text) {
        Checks.textOffset(offset, count);
        return replace(offset, offset, text == null ? "null" : text);
    }

    public StringBuilder insert(int offset, Object object) { return insert(offset, String.valueOf(object)); }
    public StringBuilder insert(int offset, boolean b) { return insert(offset, String.valueOf(b)); }
    public StringBuilder insert(int offset, char c) { return insert(offset, String.valueOf(c)); }
    public StringBuilder insert(int offset, int i) { return insert(offset, String.valueOf(i)); }
    public StringBuilder insert(int offset, long l) { return insert(offset, String.valueOf(l)); }
    public StringBuilder insert(int offset, float f) { return insert(offset, String.valueOf(f)); }
    public StringBuilder insert(int offset, double d) { return insert(offset, String.valueOf(d)); }
    public StringBuilder insert(int offset, char[] source) { return insert(offset, new String(source)); }
    public StringBuilder insert(int offset, CharSequence text) { return insert(offset, String.valueOf(text)); }

    public StringBuilder insert(int offset, char[] source, int start, int length) {
        Checks.textRange(start, start + length, source.length);
        return insert(offset, new String(source, start, length));
    }

    public StringBuilder insert(int offset, CharSequence text, int start, int end) {
        return insert(offset, new StringBuilder().append(text, start, end).toString());
    }

    public StringBuilder replace(int start, int end, String text) {
        if (end > count) end = count;
        Checks.textRange(start, end, count);
        int oldCount = extend(text.length() - (end - start));
        Vm.copyArray(chars, end, chars, start + text.length(), oldCount - end);
        text.copyTo(chars, start);
        return this;
    }

    public StringBuilder delete(int start, int end) { return replace(start, end, ""); }
    public StringBuilder deleteCharAt(int index) { return delete(Checks.textIndex(index, count), index + 1); }

    public StringBuilder reverse() {
        for (int low = 0, high = count - 1; low < high; low++, high--) swap(low, high);
        for (int i = 0; i + 1 < count; i++) {
            if (Character.isSurrogatePair(chars[i + 1], chars[i])) swap(i, ++i);
        }
        return this;
    }

    private void swap(int i, int j) {
        char c = chars[i];
        chars[i] = chars[j];
        chars[j] = c;
    }

    public CharSequence subSequence(int start, int end) { return substring(start, end); }
    public String substring(int start) { return substring(start, count); }

    public String substring(int start, int end) {
        Checks.textRange(start, end, count);
        return new String(chars, start, end - start);
    }

    public void getChars(int start, int end, char[] target, int offset) {
        Checks.textRange(start, end, count);
        Checks.range(offset, offset + end - start, target.length);
        Vm.copyArray(chars, start, target, offset, end - start);
    }

    public int indexOf(String part) { return indexOf(part, 0); }
    public int indexOf(String part, int from) { return TextSearch.first(this, part, from); }
    public int lastIndexOf(String part) { return lastIndexOf(part, count); }
    public int lastIndexOf(String part, int from) { return TextSearch.last(this, part, from); }
    public int codePointAt(int index) { return CodePoints.at(this, index); }
    public int codePointBefore(int index) { return CodePoints.before(this, index); }
    public int codePointCount(int begin, int end) { return CodePoints.count(this, begin, end); }
    public int offsetByCodePoints(int index, int offset) { return CodePoints.offset(this, index, offset); }
}
