package tamp.internal;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.StringJoiner;

/** Class's searches for constructors. Only the program's own classes have any. */
public final class Constructors {
    private Constructors() {}

    public static Constructor<?>[] all(Class<?> type, int requiredModifiers) {
        Reflection.Entry[] entries = Reflection.constructorsOf(type, requiredModifiers);
        Constructor<?>[] constructors = new Constructor<?>[entries.length];
        for (int i = 0; i < entries.length; i++) constructors[i] = new Constructor<>(entries[i]);
        return constructors;
    }

    public static <T> Constructor<T> find(Class<T> type, int requiredModifiers, Class<?>[] parameters)
            throws NoSuchMethodException {
        if (parameters == null) parameters = new Class<?>[0];
        for (Reflection.Entry entry : Reflection.constructorsOf(type, requiredModifiers)) {
            if (Arrays.equals(entry.parameters(), parameters)) return new Constructor<>(entry);
        }
        StringJoiner message = new StringJoiner(",", type.getName() + ".<init>(", ")" + hintFor(type));
        for (Class<?> parameter : parameters) message.add(parameter == null ? "null" : parameter.getName());
        throw new NoSuchMethodException(message.toString());
    }

    private static String hintFor(Class<?> type) {
        boolean hasNone = type.isInterface() || type.isArray() || type.isPrimitive();
        return hasNone || Reflection.entryOf(type) != null ? "" : ": Tamp reflects only on the program's own classes";
    }
}
