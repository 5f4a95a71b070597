package tamp.internal;

import java.lang.reflect.Array;

/** Finds classes by name, among the program's own and the part of the library that it uses. */
public final class ClassLookup {
    private static final String PRIMITIVE_LETTERS = "ZBCSIJFD";

    private ClassLookup() {}

    private static native Class<?> findClass(String name);
    public static native void initializeClass(Class<?> type);

    /** Null if there is none. */
    public static Class<?> find(String name) {
        if (!name.startsWith("[")) return findClass(name);
        Class<?> element = findElement(name.substring(1));
        return element == null ? null : Array.newInstance(element, 0).getClass();
    }

    private static Class<?> findElement(String descriptor) {
        if (descriptor.startsWith("[")) return find(descriptor);
        if (descriptor.startsWith("L") && descriptor.endsWith(";")) {
            return findClass(descriptor.substring(1, descriptor.length() - 1));
        }
        Class<?>[] primitives = {
            boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class
        };
        int index = descriptor.length() == 1 ? PRIMITIVE_LETTERS.indexOf(descriptor) : -1;
        return index < 0 ? null : primitives[index];
    }
}
