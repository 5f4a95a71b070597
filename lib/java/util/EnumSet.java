package java.util;

import java.io.Serializable;
import tamp.internal.NestsViews;

/** One bit for each constant. Its iterators tolerate changes to the set. */
@NestsViews
public final class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    private final class Cursor implements Iterator<E> {
        private final long[] unseen = words.clone();
        private int word;
        private E returned;

        public boolean hasNext() {
            while (word < unseen.length && unseen[word] == 0) word++;
            return word < unseen.length;
        }

        public E next() {
            if (!hasNext()) throw new NoSuchElementException();
            returned = constants[64 * word + Long.numberOfTrailingZeros(unseen[word])];
            unseen[word] &= unseen[word] - 1;
            return returned;
        }

        public void remove() {
            if (returned == null) throw new IllegalStateException();
            EnumSet.this.remove(returned);
            returned = null;
        }
    }

    private final Class<E> type;
    private final E[] constants;
    private final long[] words;

    private EnumSet(Class<E> type, E[] constants, long[] words) {
        this.type = type;
        this.constants = constants;
        this.words = words;
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
        E[] constants = type.getEnumConstants();
        if (constants == null) throw new ClassCastException(type + " not an enum");
        return new EnumSet<E>(type, constants, new long[(constants.length + 63) / 64]);
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) { return complementOf(noneOf(type)); }
    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> source) { return source.clone(); }
    public static <E extends Enum<E>> EnumSet<E> of(E only) { return noneOf(only.getDeclaringClass()).with(only); }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E element : rest) set.add(element);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> source) {
        if (source instanceof EnumSet<E> set) return set.clone();
        if (source.isEmpty()) throw new IllegalArgumentException("Collection is empty");
        EnumSet<E> set = of(source.iterator().next());
        set.addAll(source);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> source) {
        EnumSet<E> set = source.clone();
        for (int ordinal = 0; ordinal < set.constants.length; ordinal++) set.flip(ordinal);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) throw new IllegalArgumentException(from + " > " + to);
        EnumSet<E> set = of(to);
        for (int ordinal = from.ordinal(); ordinal < to.ordinal(); ordinal++) set.flip(ordinal);
        return set;
    }

    public boolean contains(Object object) { return isConstant(object) && has(((Enum<?>) object).ordinal()); }
    public Iterator<E> iterator() { return new Cursor(); }
    public EnumSet<E> clone() { return new EnumSet<E>(type, constants, words.clone()); }

    public int size() {
        int count = 0;
        for (long word : words) count += Long.bitCount(word);
        return count;
    }

    public boolean add(E element) {
        if (!isConstant(element)) throw new ClassCastException(element.getClass() + " != " + type);
        if (has(element.ordinal())) return false;
        flip(element.ordinal());
        return true;
    }

    public boolean remove(Object object) {
        if (!contains(object)) return false;
        flip(((Enum<?>) object).ordinal());
        return true;
    }

    private boolean isConstant(Object o) { return o != null && (o.getClass() == type || type.isInstance(o)); }
    private boolean has(int ordinal) { return (words[ordinal >> 6] & 1L << ordinal) != 0; }
    private void flip(int ordinal) { words[ordinal >> 6] ^= 1L << ordinal; }

    private EnumSet<E> with(E element) {
        add(element);
        return this;
    }
}
