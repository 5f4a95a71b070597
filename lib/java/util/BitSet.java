package java.util;

import java.io.Serializable;
import java.util.stream.IntStream;
import tamp.internal.Vm;

public class BitSet implements Cloneable, Serializable {
    private static final int SET = 0, CLEAR = 1, FLIP = 2;

    private long[] words;
    /** No word from here on has a bit set. Clearing does not lower it, which spares a store and a scan. */
    private int limit;

    public BitSet() { words = new long[1]; }

    public BitSet(int capacity) {
        if (capacity < 0) throw new NegativeArraySizeException("nbits < 0: " + capacity);
        words = new long[(capacity + 63) >>> 6];
    }

    public static BitSet valueOf(long[] source) {
        BitSet set = new BitSet(0);
        for (int i = source.length - 1; i >= 0; i--) {
            if (source[i] != 0) set.reach(i)[i] = source[i];
        }
        return set;
    }

    public static BitSet valueOf(byte[] source) {
        long[] words = new long[(source.length + 7) / 8];
        for (int i = 0; i < source.length; i++) words[i / 8] |= (source[i] & 0xffL) << 8 * (i % 8);
        return valueOf(words);
    }

    public int size() { return words.length * 64; }
    public boolean isEmpty() { return wordsInUse() == 0; }
    public long[] toLongArray() { return resized(wordsInUse()); }
    public boolean get(int index) { return (word(checkIndex(index, "bitIndex") >> 6) & 1L << index) != 0; }
    public void set(int index) { reach(checkIndex(index, "bitIndex") >> 6)[index >> 6] |= 1L << index; }
    public void flip(int index) { reach(checkIndex(index, "bitIndex") >> 6)[index >> 6] ^= 1L << index; }
    public void set(int from, int to) { change(from, to, SET); }
    public void set(int from, int to, boolean value) { change(from, to, value ? SET : CLEAR); }
    public void clear(int from, int to) { change(from, to, CLEAR); }
    public void flip(int from, int to) { change(from, to, FLIP); }
    public int nextSetBit(int from) { return scanUp(from, 0); }
    public int nextClearBit(int from) { return scanUp(from, -1L); }
    public int previousSetBit(int from) { return scanDown(Math.min(from, length() - 1), 0); }
    public int previousClearBit(int from) { return scanDown(from, -1L); }

    public void set(int index, boolean value) {
        if (value) set(index);
        else clear(index);
    }

    public void clear(int index) {
        if (checkIndex(index, "bitIndex") >> 6 < limit) words[index >> 6] &= ~(1L << index);
    }

    public void clear() {
        for (int i = 0; i < limit; i++) words[i] = 0;
        limit = 0;
    }

    public int length() {
        int count = wordsInUse();
        return count == 0 ? 0 : 64 * count - Long.numberOfLeadingZeros(words[count - 1]);
    }

    public int cardinality() {
        int count = 0;
        for (int i = 0; i < limit; i++) count += Long.bitCount(words[i]);
        return count;
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        int end = Math.min(to, length());
        BitSet part = new BitSet(Math.max(0, end - from));
        for (int i = nextSetBit(from); i >= 0 && i < end; i = nextSetBit(i + 1)) part.set(i - from);
        return part;
    }

    public boolean intersects(BitSet other) {
        for (int i = Math.min(limit, other.limit) - 1; i >= 0; i--) {
            if ((words[i] & other.words[i]) != 0) return true;
        }
        return false;
    }

    public void and(BitSet other) {
        for (int i = 0; i < limit; i++) words[i] &= other.word(i);
        limit = Math.min(limit, other.limit);
    }

    public void andNot(BitSet other) {
        for (int i = Math.min(limit, other.limit) - 1; i >= 0; i--) words[i] &= ~other.words[i];
    }

    public void or(BitSet other) {
        int count = other.wordsInUse();
        reach(count - 1);
        for (int i = 0; i < count; i++) words[i] |= other.words[i];
    }

    public void xor(BitSet other) {
        int count = other.wordsInUse();
        reach(count - 1);
        for (int i = 0; i < count; i++) words[i] ^= other.words[i];
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) >>> 3];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (words[i / 8] >>> 8 * (i % 8));
        return bytes;
    }

    public IntStream stream() { return IntStream.iterate(nextSetBit(0), index -> index >= 0, this::setBitAfter); }

    public boolean equals(Object other) {
        if (!(other instanceof BitSet set)) return false;
        for (int i = Math.max(limit, set.limit) - 1; i >= 0; i--) {
            if (word(i) != set.word(i)) return false;
        }
        return true;
    }

    public int hashCode() {
        long hash = 1234;
        for (int i = 0; i < limit; i++) hash ^= words[i] * (i + 1);
        return (int) (hash >> 32 ^ hash);
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int index = nextSetBit(0); index >= 0; index = setBitAfter(index)) text.add(Integer.toString(index));
        return text.toString();
    }

    public Object clone() {
        BitSet copy = (BitSet) Vm.shallowCopy(this);
        copy.words = words.clone();
        return copy;
    }

    private long word(int index) { return index < words.length ? words[index] : 0; }
    private int setBitAfter(int index) { return index == Integer.MAX_VALUE ? -1 : nextSetBit(index + 1); }

    private int wordsInUse() {
        int count = limit;
        while (count > 0 && words[count - 1] == 0) count--;
        return count;
    }

    /** Makes that word writable, and returns the array that holds it. */
    private long[] reach(int index) {
        if (index < limit) return words;
        if (index >= words.length) words = resized(Math.max(2 * words.length, index + 1));
        limit = index + 1;
        return words;
    }

    private long[] resized(int length) {
        long[] copy = new long[length];
        Vm.copyArray(words, 0, copy, 0, Math.min(length, limit));
        return copy;
    }

    private void change(int from, int to, int how) {
        checkRange(from, to);
        if (how == CLEAR) to = Math.min(to, length());
        if (from >= to) return;
        int last = (to - 1) >> 6;
        reach(last);
        for (int i = from >> 6; i <= last; i++) {
            long mask = (i == from >> 6 ? -1L << from : -1L) & (i == last ? -1L >>> -to : -1L);
            words[i] = how == SET ? words[i] | mask : how == CLEAR ? words[i] & ~mask : words[i] ^ mask;
        }
    }

    /** The scans find a bit that differs from the background, which is all zeros or all ones. */
    private int scanUp(int from, long background) {
        int i = checkIndex(from, "fromIndex") >> 6;
        long found = (word(i) ^ background) & -1L << from;
        while (found == 0 && i < limit) found = word(++i) ^ background;
        return found == 0 ? -1 : 64 * i + Long.numberOfTrailingZeros(found);
    }

    private int scanDown(int from, long background) {
        if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        if (from == -1) return -1;
        int i = from >> 6;
        long found = (word(i) ^ background) & -1L >>> ~from;
        while (found == 0 && i > 0) found = word(--i) ^ background;
        return found == 0 ? -1 : 64 * i + 63 - Long.numberOfLeadingZeros(found);
    }

    private static int checkIndex(int index, String name) {
        if (index < 0) throw negative(index, name);
        return index;
    }

    private static RuntimeException negative(int index, String name) {
        return new IndexOutOfBoundsException(name + " < 0: " + index);
    }

    private static void checkRange(int from, int to) {
        if (checkIndex(from, "fromIndex") <= checkIndex(to, "toIndex")) return;
        throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
    }
}
