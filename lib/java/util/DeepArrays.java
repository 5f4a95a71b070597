package java.util;

import tamp.internal.Vm;

/** The operations on arrays that descend into the arrays inside them. */
final class DeepArrays {
    private DeepArrays() {}

    static int hash(Object value) {
        if (value == null || !value.getClass().isArray()) return Objects.hashCode(value);
        int hash = 1;
        for (int i = 0; i < Vm.arrayLength(value); i++) hash = 31 * hash + hash(java.lang.reflect.Array.get(value, i));
        return hash;
    }

    /** The arrays that enclose the value are tracked so that a cycle ends. */
    static StringBuilder append(StringBuilder text, Object value, List<Object> enclosing) {
        if (value == null || !value.getClass().isArray()) return text.append(value);
        if (enclosing.contains(value)) return text.append("[...]");
        enclosing.add(value);
        text.append('[');
        for (int i = 0; i < Vm.arrayLength(value); i++) {
            append(text.append(i == 0 ? "" : ", "), java.lang.reflect.Array.get(value, i), enclosing);
        }
        enclosing.remove(enclosing.size() - 1);
        return text.append(']');
    }
}
