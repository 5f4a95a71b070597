package java.lang;

public class InheritableThreadLocal<T> extends ThreadLocal<T> {
    public InheritableThreadLocal() {}

    protected T childValue(T parentValue) { return parentValue; }

    @Override
    void passOn(Object parentValue, ThreadLocalTable child) { child.put(this, childValue((T) parentValue)); }
}
