package tamp.internal;

/** What formatting knows of java.math, so that a program that only formats never loads it. */
public final class BigNumbers {
    public interface Whole {
        String toString(int radix);
    }

    /** Its toString() is exact. */
    public interface Decimal {}

    private BigNumbers() {}
}
