package java.util.concurrent.atomic;

import tamp.internal.Vm;

public class AtomicStampedReference<V> {
    private record Stamped<V>(V reference, int stamp) {}

    private volatile Stamped<V> current;

    public AtomicStampedReference(V reference, int stamp) { current = new Stamped<>(reference, stamp); }

    public V getReference() { return current.reference; }
    public int getStamp() { return current.stamp; }
    public void set(V reference, int stamp) { current = new Stamped<>(reference, stamp); }
    public boolean attemptStamp(V expected, int stamp) { return compareAndSet(expected, expected, getStamp(), stamp); }

    public V get(int[] stampHolder) {
        Stamped<V> seen = current;
        stampHolder[0] = seen.stamp;
        return seen.reference;
    }

    public boolean compareAndSet(V expected, V reference, int expectedStamp, int stamp) {
        while (true) {
            Stamped<V> seen = current;
            if (seen.reference != expected || seen.stamp != expectedStamp) return false;
            if (Vm.compareAndSet(current, seen, new Stamped<>(reference, stamp))) return true;
        }
    }

    public boolean weakCompareAndSet(V expected, V reference, int expectedStamp, int stamp) {
        return compareAndSet(expected, reference, expectedStamp, stamp);
    }
}
