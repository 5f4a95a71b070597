package java.lang;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Objects;
import tamp.internal.ClassLookup;
import tamp.internal.Constructors;
import tamp.internal.FindsClassByName;
import tamp.internal.Reflection;
import tamp.internal.Vm;

/** The VM makes these objects itself; they hold nothing but its number for the class. */
public final class Class<T> implements Serializable {
    private final int id;

    private Class(int id) { this.id = id; }

    @FindsClassByName
    public static Class<?> forName(String name) throws ClassNotFoundException {
        Class<?> type = ClassLookup.find(name);
        if (type == null) throw new ClassNotFoundException(name);
        if (!type.isArray()) ClassLookup.initializeClass(type);
        return type;
    }

    public String getName() { return Vm.className(this); }
    public String getSimpleName() { return Vm.simpleClassName(this); }
    public String getTypeName() { return isArray() ? getComponentType().getTypeName() + "[]" : getName(); }

    public String toString() {
        return isPrimitive() ? getName() : (isInterface() ? "interface " : "class ") + getName();
    }

    public String getCanonicalName() {
        if (isArray()) {
            String element = getComponentType().getCanonicalName();
            return element == null ? null : element + "[]";
        }
        String name = getName();
        if (!isNested()) return name;
        for (int at = name.indexOf('$'); at >= 0; at = name.indexOf('$', at + 1)) {
            if (at + 1 < name.length() && Character.isDigit(name.charAt(at + 1))) return null;
        }
        return qualifier().replace('$', '.') + getSimpleName();
    }

    public String getPackageName() {
        if (isArray()) return getComponentType().getPackageName();
        return isPrimitive() ? "java.lang" : getName().substring(0, Math.max(0, getName().lastIndexOf('.')));
    }

    public boolean isInterface() { return has(Vm.INTERFACE); }
    public boolean isPrimitive() { return has(Vm.PRIMITIVE); }
    public boolean isRecord() { return has(Vm.RECORD); }
    public boolean isEnum() { return has(Vm.ENUM) && Vm.superclass(this) == Enum.class; }
    public boolean isArray() { return Vm.elementType(this) != null; }
    public boolean isAnonymousClass() { return !isArray() && getSimpleName().isEmpty(); }
    public boolean isMemberClass() { return isNested() && qualifier().endsWith("$"); }
    public boolean isLocalClass() { return isNested() && !isMemberClass() && !isAnonymousClass(); }
    public boolean desiredAssertionStatus() { return false; }

    public boolean isInstance(Object object) { return object != null && Vm.isSubtype(object.getClass(), this); }
    public boolean isAssignableFrom(Class<?> other) { return Vm.isSubtype(Objects.requireNonNull(other), this); }
    public Class<?> getComponentType() { return Vm.elementType(this); }
    public Class<?> componentType() { return Vm.elementType(this); }
    public Class<?> arrayType() { return java.lang.reflect.Array.newInstance(this, 0).getClass(); }
    public Class<? super T> getSuperclass() { return isInterface() ? null : (Class<? super T>) Vm.superclass(this); }
    public T[] getEnumConstants() { return isEnum() ? (T[]) Vm.enumValues(this) : null; }

    public Class<?>[] getInterfaces() {
        int count = 0;
        while (Vm.directInterface(this, count) != null) count++;
        Class<?>[] interfaces = new Class<?>[count];
        for (int i = 0; i < count; i++) interfaces[i] = Vm.directInterface(this, i);
        return interfaces;
    }

    public T cast(Object object) {
        if (object == null || isInstance(object)) return (T) object;
        throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
    }

    public <U> Class<? extends U> asSubclass(Class<U> parent) {
        if (!parent.isAssignableFrom(this)) throw new ClassCastException(toString());
        return (Class<? extends U>) this;
    }

    public Class<?> getEnclosingClass() {
        return isNested() ? ClassLookup.find(qualifier().substring(0, qualifier().lastIndexOf('$'))) : null;
    }

    public Class<?> getDeclaringClass() { return isMemberClass() ? getEnclosingClass() : null; }

    /** Every class of the library counts as public, and none as final. */
    public int getModifiers() {
        int sealedOff = Modifier.ABSTRACT | Modifier.FINAL;
        if (isPrimitive()) return Modifier.PUBLIC | sealedOff;
        if (isArray()) return getComponentType().getModifiers() & ~(Modifier.STATIC | Modifier.INTERFACE) | sealedOff;
        Reflection.Entry entry = Reflection.entryOf(this);
        return (entry == null ? Modifier.PUBLIC : entry.modifiers) | (has(Vm.ABSTRACT) ? Modifier.ABSTRACT : 0)
                | (isInterface() ? Modifier.INTERFACE : 0);
    }

    public Constructor<?>[] getConstructors() { return Constructors.all(this, Modifier.PUBLIC); }
    public Constructor<?>[] getDeclaredConstructors() { return Constructors.all(this, 0); }

    public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return Constructors.find(this, Modifier.PUBLIC, parameters);
    }

    public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return Constructors.find(this, 0, parameters);
    }

    /** Passes on whatever the constructor throws, checked or not. */
    @Deprecated
    public T newInstance() throws InstantiationException, IllegalAccessException {
        try {
            return getDeclaredConstructor().newInstance();
        } catch (NoSuchMethodException e) {
            throw (InstantiationException) new InstantiationException(getName()).initCause(e);
        } catch (InvocationTargetException e) {
            throw Class.<RuntimeException>unchecked(e.getCause());
        }
    }

    private static <E extends Throwable> E unchecked(Throwable throwable) throws E { throw (E) throwable; }

    private boolean has(int flag) { return (Vm.classFlags(this) & flag) != 0; }
    private boolean isNested() { return !isArray() && !qualifier().isEmpty() && !qualifier().endsWith("."); }

    /** The binary name without the simple name: "pack.", "pack.Outer$" or "pack.Outer$1". */
    private String qualifier() { return getName().substring(0, getName().length() - getSimpleName().length()); }
}
