package java.lang;

import java.io.Serializable;
import tamp.internal.Boxes;
import tamp.internal.CodePoints;
import tamp.internal.Frozen;
import tamp.internal.UnicodeDigits;
import tamp.internal.ValueClass;
import tamp.internal.Vm;

/** ASCII is decided here; the rest comes from the VM's Unicode tables. */
@ValueClass
public final class Character implements Serializable, Comparable<Character>, PrimitiveTypes.OfCharacter {
    public static final char MIN_VALUE = 0, MAX_VALUE = 0xFFFF;
    public static final int MIN_RADIX = 2, MAX_RADIX = 36, SIZE = 16, BYTES = 2;
    public static final int MIN_CODE_POINT = 0, MIN_SUPPLEMENTARY_CODE_POINT = 0x10000, MAX_CODE_POINT = 0x10FFFF;
    public static final char MIN_HIGH_SURROGATE = 0xD800, MAX_HIGH_SURROGATE = 0xDBFF, MIN_SURROGATE = 0xD800;
    public static final char MIN_LOW_SURROGATE = 0xDC00, MAX_LOW_SURROGATE = 0xDFFF, MAX_SURROGATE = 0xDFFF;
    public static final byte UNASSIGNED = 0, UPPERCASE_LETTER = 1, LOWERCASE_LETTER = 2, TITLECASE_LETTER = 3,
            MODIFIER_LETTER = 4, OTHER_LETTER = 5, NON_SPACING_MARK = 6, ENCLOSING_MARK = 7,
            COMBINING_SPACING_MARK = 8, DECIMAL_DIGIT_NUMBER = 9, LETTER_NUMBER = 10, OTHER_NUMBER = 11,
            SPACE_SEPARATOR = 12, LINE_SEPARATOR = 13, PARAGRAPH_SEPARATOR = 14, CONTROL = 15, FORMAT = 16,
            PRIVATE_USE = 18, SURROGATE = 19, DASH_PUNCTUATION = 20, START_PUNCTUATION = 21, END_PUNCTUATION = 22,
            CONNECTOR_PUNCTUATION = 23, OTHER_PUNCTUATION = 24, MATH_SYMBOL = 25, CURRENCY_SYMBOL = 26,
            MODIFIER_SYMBOL = 27, OTHER_SYMBOL = 28, INITIAL_QUOTE_PUNCTUATION = 29, FINAL_QUOTE_PUNCTUATION = 30;

    // Sets of types, a bit for each.
    private static final int LETTERS = 1 << UPPERCASE_LETTER | 1 << LOWERCASE_LETTER | 1 << TITLECASE_LETTER
            | 1 << MODIFIER_LETTER | 1 << OTHER_LETTER;
    private static final int SPACES = 1 << SPACE_SEPARATOR | 1 << LINE_SEPARATOR | 1 << PARAGRAPH_SEPARATOR;
    private static final int WORD_STARTS = LETTERS | 1 << LETTER_NUMBER;
    private static final int WORD_PARTS = WORD_STARTS | 1 << CONNECTOR_PUNCTUATION | 1 << DECIMAL_DIGIT_NUMBER
            | 1 << NON_SPACING_MARK | 1 << COMBINING_SPACING_MARK;

    private static final int SHARP_S = 0xDF;

    private static final class Cache {
        @Frozen static final Character[] ASCII = fill();

        private static Character[] fill() {
            Character[] boxes = new Character[128];
            for (char c = 0; c < boxes.length; c++) boxes[c] = new Character(c);
            return boxes;
        }
    }

    private final char value;

    public Character(char value) { this.value = value; }

    public char charValue() { return value; }
    public String toString() { return String.valueOf(value); }
    public int hashCode() { return value; }
    public int compareTo(Character other) { return value - other.value; }
    public boolean equals(Object other) { return other instanceof Character && value == ((Character) other).value; }

    @Boxes
    public static Character valueOf(char c) { return c < 128 ? Cache.ASCII[c] : new Character(c); }
    public static String toString(char c) { return String.valueOf(c); }
    public static String toString(int codePoint) { return new String(toChars(codePoint), true); }
    public static int hashCode(char c) { return c; }
    public static int compare(char x, char y) { return x - y; }
    public static char reverseBytes(char c) { return (char) (c << 8 | c >> 8); }

    public static boolean isValidCodePoint(int c) { return within(c, 0, MAX_CODE_POINT); }
    public static boolean isBmpCodePoint(int c) { return within(c, 0, MAX_VALUE); }
    public static boolean isSupplementaryCodePoint(int c) { return within(c, MAX_VALUE + 1, MAX_CODE_POINT); }
    public static boolean isSurrogate(char c) { return within(c, MIN_SURROGATE, MAX_SURROGATE); }
    public static boolean isHighSurrogate(char c) { return within(c, MIN_HIGH_SURROGATE, MAX_HIGH_SURROGATE); }
    public static boolean isLowSurrogate(char c) { return within(c, MIN_LOW_SURROGATE, MAX_LOW_SURROGATE); }
    public static boolean isSurrogatePair(char high, char low) { return isHighSurrogate(high) && isLowSurrogate(low); }
    public static int charCount(int c) { return c > MAX_VALUE ? 2 : 1; }
    public static char highSurrogate(int c) { return (char) (MIN_HIGH_SURROGATE + (c - 0x10000 >> 10)); }
    public static char lowSurrogate(int c) { return (char) (MIN_LOW_SURROGATE + (c & 0x3FF)); }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + (high - MIN_HIGH_SURROGATE << 10) + low - MIN_LOW_SURROGATE;
    }

    public static char[] toChars(int c) {
        if (isBmpCodePoint(c)) return new char[] {(char) c};
        if (isValidCodePoint(c)) return new char[] {highSurrogate(c), lowSurrogate(c)};
        throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + Integer.toHexString(c).toUpperCase());
    }

    public static int toChars(int c, char[] target, int offset) {
        char[] chars = toChars(c);
        Vm.copyArray(chars, 0, target, offset, chars.length);
        return chars.length;
    }

    public static int codePointAt(CharSequence text, int index) { return CodePoints.at(text, index); }
    public static int codePointAt(char[] chars, int index) { return codePointAt(chars, index, chars.length); }
    public static int codePointBefore(CharSequence text, int index) { return CodePoints.before(text, index); }
    public static int codePointBefore(char[] chars, int index) { return codePointBefore(chars, index, 0); }
    public static int codePointCount(CharSequence text, int from, int to) { return CodePoints.count(text, from, to); }

    public static int codePointAt(char[] chars, int index, int limit) {
        if (index >= limit || limit > chars.length) throw new IndexOutOfBoundsException();
        boolean pair = index + 1 < limit && isSurrogatePair(chars[index], chars[index + 1]);
        return pair ? toCodePoint(chars[index], chars[index + 1]) : chars[index];
    }

    public static int codePointBefore(char[] chars, int index, int start) {
        if (index <= start || start < 0) throw new IndexOutOfBoundsException();
        boolean pair = index - 1 > start && isSurrogatePair(chars[index - 2], chars[index - 1]);
        return pair ? toCodePoint(chars[index - 2], chars[index - 1]) : chars[index - 1];
    }

    public static int codePointCount(char[] chars, int offset, int count) {
        return CodePoints.count(new String(chars, offset, count), 0, count);
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        return CodePoints.offset(text, index, offset);
    }

    public static int getType(int c) { return isValidCodePoint(c) ? Vm.characterType(c) : UNASSIGNED; }
    public static boolean isDefined(int c) { return getType(c) != UNASSIGNED; }
    public static boolean isDigit(int c) { return c < 128 ? within(c, '0', '9') : getType(c) == DECIMAL_DIGIT_NUMBER; }
    public static boolean isLetter(int c) { return c < 128 ? within(c | 0x20, 'a', 'z') : hasType(c, LETTERS); }
    public static boolean isLetterOrDigit(int c) { return isLetter(c) || isDigit(c); }
    public static boolean isAlphabetic(int c) { return hasType(c, WORD_STARTS) || isUpperCase(c) || isLowerCase(c); }
    public static boolean isTitleCase(int c) { return getType(c) == TITLECASE_LETTER; }
    public static boolean isSpaceChar(int c) { return hasType(c, SPACES); }
    public static boolean isISOControl(int c) { return within(c, 0, 0x1F) || within(c, 0x7F, 0x9F); }
    public static boolean isUnicodeIdentifierStart(int c) { return hasType(c, WORD_STARTS); }
    public static boolean isUnicodeIdentifierPart(int c) { return hasType(c, WORD_PARTS) || isIdentifierIgnorable(c); }
    public static boolean isJavaIdentifierPart(int c) { return isJavaIdentifierStart(c) || isUnicodeIdentifierPart(c); }

    public static boolean isJavaIdentifierStart(int c) {
        return hasType(c, WORD_STARTS | 1 << CURRENCY_SYMBOL | 1 << CONNECTOR_PUNCTUATION);
    }

    public static boolean isIdentifierIgnorable(int c) {
        return isISOControl(c) ? !isWhitespace(c) : getType(c) == FORMAT;
    }

    public static boolean isWhitespace(int c) {
        if (c < 128) return within(c, '\t', '\r') || within(c, 0x1C, ' ');
        boolean noBreak = c == 0xA0 || c == 0x2007 || c == 0x202F;
        return !noBreak && isSpaceChar(c);
    }

    public static boolean isUpperCase(int c) {
        if (c < 128) return within(c, 'A', 'Z');
        // Roman numerals and circled letters have a case too.
        return getType(c) == UPPERCASE_LETTER || within(c, 0x2160, 0x216F) || within(c, 0x24B6, 0x24CF);
    }

    public static boolean isLowerCase(int c) {
        if (c < 128) return within(c, 'a', 'z');
        // So do the ordinal indicators and the raised letters.
        return getType(c) == LOWERCASE_LETTER || within(c, 0x2170, 0x217F) || within(c, 0x24D0, 0x24E9)
                || c == 0xAA || c == 0xBA || within(c, 0x2B0, 0x2B8) || within(c, 0x1D2C, 0x1DBF);
    }

    public static int toLowerCase(int c) {
        if (c < 128) return within(c, 'A', 'Z') ? c + 32 : c;
        return c > MAX_CODE_POINT ? c : Vm.toLowerCase(c);
    }

    public static int toUpperCase(int c) {
        if (c < 128) return within(c, 'a', 'z') ? c - 32 : c;
        return c > MAX_CODE_POINT || c == SHARP_S ? c : Vm.toUpperCase(c);
    }

    public static int toTitleCase(int c) { return isValidCodePoint(c) && c != SHARP_S ? Vm.toTitleCase(c) : c; }
    public static int getNumericValue(int c) { return UnicodeDigits.numericValue(c); }

    public static int digit(int c, int radix) {
        int value = within(c, '0', '9') ? c - '0' : UnicodeDigits.digitValue(c);
        return value < radix && within(radix, MIN_RADIX, MAX_RADIX) ? value : -1;
    }

    public static char forDigit(int digit, int radix) {
        if (!within(radix, MIN_RADIX, MAX_RADIX) || !within(digit, 0, radix - 1)) return 0;
        return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }

    public static boolean isDefined(char c) { return isDefined((int) c); }
    public static boolean isDigit(char c) { return isDigit((int) c); }
    public static boolean isLetter(char c) { return isLetter((int) c); }
    public static boolean isLetterOrDigit(char c) { return isLetterOrDigit((int) c); }
    public static boolean isTitleCase(char c) { return isTitleCase((int) c); }
    public static boolean isUpperCase(char c) { return isUpperCase((int) c); }
    public static boolean isLowerCase(char c) { return isLowerCase((int) c); }
    public static boolean isSpaceChar(char c) { return isSpaceChar((int) c); }
    public static boolean isWhitespace(char c) { return isWhitespace((int) c); }
    public static boolean isISOControl(char c) { return isISOControl((int) c); }
    public static boolean isUnicodeIdentifierStart(char c) { return isUnicodeIdentifierStart((int) c); }
    public static boolean isUnicodeIdentifierPart(char c) { return isUnicodeIdentifierPart((int) c); }
    public static boolean isJavaIdentifierStart(char c) { return isJavaIdentifierStart((int) c); }
    public static boolean isJavaIdentifierPart(char c) { return isJavaIdentifierPart((int) c); }
    public static boolean isIdentifierIgnorable(char c) { return isIdentifierIgnorable((int) c); }
    public static char toLowerCase(char c) { return (char) toLowerCase((int) c); }
    public static char toUpperCase(char c) { return (char) toUpperCase((int) c); }
    public static char toTitleCase(char c) { return (char) toTitleCase((int) c); }
    public static int getType(char c) { return getType((int) c); }
    public static int getNumericValue(char c) { return getNumericValue((int) c); }
    public static int digit(char c, int radix) { return digit((int) c, radix); }

    private static boolean within(int c, int first, int last) { return c >= first && c <= last; }
    private static boolean hasType(int c, int types) { return (types >> getType(c) & 1) != 0; }
}
