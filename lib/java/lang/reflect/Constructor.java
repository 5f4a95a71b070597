package java.lang.reflect;

import java.util.StringJoiner;
import tamp.internal.ClassLookup;
import tamp.internal.Reflection;
import tamp.internal.Vm;

public final class Constructor<T> {
    private final Reflection.Entry entry;
    private boolean accessible;

    /** For Class, which is in another package. Programs cannot name the parameter's type. */
    public Constructor(Reflection.Entry entry) { this.entry = entry; }

    public Class<T> getDeclaringClass() { return (Class<T>) entry.type; }
    public String getName() { return entry.type.getName(); }
    public int getModifiers() { return entry.modifiers; }
    public Class<?>[] getParameterTypes() { return entry.parameters(); }
    public int getParameterCount() { return entry.parameters().length; }
    public boolean isAccessible() { return accessible; }
    public void setAccessible(boolean accessible) { this.accessible = accessible; }
    public boolean trySetAccessible() { return accessible = true; }
    public boolean equals(Object other) { return other instanceof Constructor<?> that && entry == that.entry; }
    public int hashCode() { return getName().hashCode(); }

    public String toString() {
        String start = (Modifier.toString(entry.modifiers) + " " + getName()).trim();
        StringJoiner text = new StringJoiner(",", start + "(", ")");
        for (Class<?> parameter : entry.parameters()) text.add(parameter.getTypeName());
        return text.toString();
    }

    public T newInstance(Object... arguments)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        if (!accessible) checkAccess();
        if (Enum.class.isAssignableFrom(entry.type)) {
            throw new IllegalArgumentException("Cannot reflectively create enum objects");
        }
        if ((Vm.classFlags(entry.type) & Vm.ABSTRACT) != 0) throw new InstantiationException();
        ClassLookup.initializeClass(entry.type);
        Object[] converted = convert(arguments == null ? new Object[0] : arguments);
        try {
            return (T) Reflection.construct(entry.index, converted);
        } catch (Throwable failure) {
            throw new InvocationTargetException(failure);
        }
    }

    private Object[] convert(Object[] arguments) {
        Class<?>[] parameters = entry.parameters();
        if (arguments.length != parameters.length) throw new IllegalArgumentException("wrong number of arguments");
        Object[] converted = new Object[parameters.length];
        for (int i = 0; i < converted.length; i++) {
            Object argument = arguments[i];
            converted[i] = parameters[i].isPrimitive() ? widen(argument, parameters[i]) : argument;
            if (!parameters[i].isPrimitive() && argument != null && !parameters[i].isInstance(argument)) {
                throw mismatch();
            }
        }
        return converted;
    }

    /** An array's element takes the same conversions as a parameter does. */
    private static Object widen(Object argument, Class<?> primitive) {
        if (argument == null) throw new IllegalArgumentException();
        Object holder = Array.newInstance(primitive, 1);
        try {
            Array.set(holder, 0, argument);
        } catch (IllegalArgumentException e) {
            throw mismatch();
        }
        return Array.get(holder, 0);
    }

    private static IllegalArgumentException mismatch() {
        return new IllegalArgumentException("argument type mismatch");
    }

    private void checkAccess() throws IllegalAccessException {
        int classModifiers = entry.type.getModifiers();
        if (Modifier.isPublic(entry.modifiers) && (classModifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
            return;
        }
        String caller = callerName();
        boolean allowed = Modifier.isPrivate(entry.modifiers)
                ? topLevelOf(caller).equals(topLevelOf(getName()))
                : packageOf(caller).equals(packageOf(getName()));
        if (allowed) return;
        throw new IllegalAccessException("class " + caller + " cannot access a member of class " + getName()
                + " with modifiers \"" + Modifier.toString(entry.modifiers) + "\"");
    }

    private static String callerName() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (!frame.getClassName().startsWith("java.")) return frame.getClassName();
        }
        return "";
    }

    private static String packageOf(String name) { return name.substring(0, name.lastIndexOf('.') + 1); }
    private static String topLevelOf(String name) { return name.substring(0, (name + "$").indexOf('$')); }
}
