package tamp.internal;

/** What is known of the program's own classes and their constructors, which are numbered from zero. */
public final class Reflection {
    /** A class, or a constructor of one. */
    public static final class Entry {
        public final Class<?> type;
        public final int modifiers;
        public final int index;
        public final Entry previous;
        private Class<?>[] parameters = new Class<?>[0];

        Entry(Class<?> type, int modifiers, Entry previous) {
            this.type = type;
            this.modifiers = modifiers;
            this.previous = previous;
            index = previous == null ? 0 : previous.index + 1;
        }

        public Class<?>[] parameters() { return parameters.clone(); }
    }

    private static Entry lastClass;
    private static Entry lastConstructor;

    static {
        describeProgram();
    }

    private Reflection() {}

    // The compiler writes the bodies of these two.
    /** Calls addClass, addConstructor and addParameter. */
    private static native void describeProgram();
    /** The class must be concrete, and each argument must have its parameter's type or that type's box. */
    public static native Object construct(int constructor, Object[] arguments);

    private static void addClass(Class<?> type, int modifiers) { lastClass = new Entry(type, modifiers, lastClass); }

    private static void addConstructor(Class<?> type, int modifiers) {
        lastConstructor = new Entry(type, modifiers, lastConstructor);
    }

    private static void addParameter(Class<?> type) {
        Class<?>[] known = lastConstructor.parameters;
        Class<?>[] longer = new Class<?>[known.length + 1];
        System.arraycopy(known, 0, longer, 0, known.length);
        longer[known.length] = type;
        lastConstructor.parameters = longer;
    }

    /** Null unless the class is the program's own. */
    public static Entry entryOf(Class<?> type) {
        Entry entry = lastClass;
        while (entry != null && entry.type != type) entry = entry.previous;
        return entry;
    }

    /** In the order of their declarations. */
    public static Entry[] constructorsOf(Class<?> type, int requiredModifiers) {
        Entry[] found = new Entry[0];
        for (Entry entry = lastConstructor; entry != null; entry = entry.previous) {
            if (entry.type != type || (entry.modifiers & requiredModifiers) != requiredModifiers) continue;
            Entry[] longer = new Entry[found.length + 1];
            System.arraycopy(found, 0, longer, 1, found.length);
            longer[0] = entry;
            found = longer;
        }
        return found;
    }
}
