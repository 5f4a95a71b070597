package tamp.internal;

/**
 * What tamp.Flattening needs within a hardware transaction, where any call of the runtime would abort it. So the JIT
 * compiles these in line (jit/build/natives.cpp). Only the first may be called anywhere else.
 */
public final class Hardware {
    private Hardware() {}

    /** Whether the caller runs in a hardware transaction. In compiled code it is a constant. */
    public static native boolean inHardware();

    // These two call Flattening.run and Flattening.checkLock. The analysis of what transactions share does not follow
    // a native method, and must not follow these: it would take every body, clause and lock table for code that
    // software transactions run, and make plain code pay for that. Hardware code is correct without the analysis,
    // since it opens all that it writes, and no other thread can see it half done.
    public static native void runFlattened(Object call);
    public static native void checkFlattenedLock(Object space, Object shape, Object mode);

    /** How many flattened operations the thread is in. The next two change it, and an abort restores it. */
    public static native int flattenedDepth();
    public static native void enterFlattened();
    /** Also counts the operation among the open commits. */
    public static native void leaveFlattened();

    /** Whether any thread holds the object's monitor. If one takes it later, the processor aborts the transaction. */
    public static native boolean isMonitorHeld(Object object);
    /** The thread's LockOwner, or null if it has never needed one. */
    public static native Object ownLockOwner();

    /** Never returns: the outermost hardware transaction starts again in software. */
    public static native void fallBackToSoftware();
}
