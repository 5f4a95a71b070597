package java.util;

/** What a guarded view lets through: no change at all, or any change that stores only values of one type. */
final class Guard {
    /** Null if the view is read-only. */
    private final Class<?> type;

    private Guard(Class<?> type) { this.type = type; }

    static Guard readOnly() { return new Guard(null); }
    static Guard checking(Class<?> type) { return new Guard(Objects.requireNonNull(type, "type")); }

    /** Returns the thing that is about to be changed. */
    <T> T open(T target) {
        if (type == null) throw new UnsupportedOperationException();
        return target;
    }

    <T> T admit(T element) { return admit(element, "element", "collection"); }

    <T> T admit(T value, String role, String container) {
        if (open(value) == null || type.isInstance(value)) return value;
        throw new ClassCastException("Attempt to insert " + value.getClass() + " " + role + " into " + container
                + " with " + role + " type " + type);
    }

    /** A checked copy, which cannot change before it is stored. */
    <T> List<T> admitAll(Collection<? extends T> elements) {
        List<T> copy = new ArrayList<T>(elements);
        for (T element : copy) admit(element);
        return copy;
    }
}
