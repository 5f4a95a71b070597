package java.util.concurrent.atomic;

public class AtomicMarkableReference<V> {
    private final AtomicStampedReference<V> stamped;

    public AtomicMarkableReference(V reference, boolean mark) {
        stamped = new AtomicStampedReference<>(reference, stampOf(mark));
    }

    private static int stampOf(boolean mark) { return mark ? 1 : 0; }

    public V getReference() { return stamped.getReference(); }
    public boolean isMarked() { return stamped.getStamp() != 0; }
    public void set(V reference, boolean mark) { stamped.set(reference, stampOf(mark)); }
    public boolean attemptMark(V expected, boolean mark) { return stamped.attemptStamp(expected, stampOf(mark)); }

    public V get(boolean[] markHolder) {
        int[] stamp = new int[1];
        V reference = stamped.get(stamp);
        markHolder[0] = stamp[0] != 0;
        return reference;
    }

    public boolean compareAndSet(V expected, V reference, boolean expectedMark, boolean mark) {
        return stamped.compareAndSet(expected, reference, stampOf(expectedMark), stampOf(mark));
    }

    public boolean weakCompareAndSet(V expected, V reference, boolean expectedMark, boolean mark) {
        return compareAndSet(expected, reference, expectedMark, mark);
    }
}
