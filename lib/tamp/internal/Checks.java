package tamp.internal;

/** Bounds checks on text and their messages, kept out of the hot methods that need them. */
public final class Checks {
    public static final int LONGEST_ARRAY = 0x7fffffff - 8;

    private Checks() {}

    public static int textLength(long length) {
        if (length > LONGEST_ARRAY) throw new OutOfMemoryError("Required length exceeds implementation limit");
        return (int) length;
    }

    public static int textIndex(int index, int length) {
        if (index < 0 || index >= length) throw outside("index " + index + ", length " + length);
        return index;
    }

    public static void textOffset(int offset, int length) {
        if (offset < 0 || offset > length) throw outside("offset " + offset + ", length " + length);
    }

    public static void textRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) throw outside(describeRange(start, end, length));
    }

    /** The check on a range of an argument, which throws the more general exception. */
    public static void range(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException(describeRange(start, end, length));
        }
    }

    public static RuntimeException badSpan(int begin, int end, int length) {
        return outside("begin " + begin + ", end " + end + ", length " + length);
    }

    public static RuntimeException badCount(int offset, int count, int length) {
        return outside("offset " + offset + ", count " + count + ", length " + length);
    }

    private static String describeRange(int start, int end, int length) {
        return "start " + start + ", end " + end + ", length " + length;
    }

    private static RuntimeException outside(String message) { return new StringIndexOutOfBoundsException(message); }
}
