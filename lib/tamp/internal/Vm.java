package tamp.internal;

/**
 * What the library needs from the VM. Natives are bound by class and name, so they are never overloaded; vm/natives
 * declares the effects of each. References that they take must not be null.
 */
public final class Vm {
    /** A time limit that never passes. */
    public static final long FOREVER = -1;

    private Vm() {}

    // The compiler turns these into one instruction. The first argument must name a volatile instance field.
    public static native boolean compareAndSet(boolean field, boolean expected, boolean update);
    public static native boolean compareAndSet(int field, int expected, int update);
    public static native boolean compareAndSet(long field, long expected, long update);
    public static native boolean compareAndSet(Object field, Object expected, Object update);

    // Objects and arrays
    @Borrows(Borrows.Use.INSPECTS)
    public static native Class<?> classOf(Object object);
    @Borrows(Borrows.Use.INSPECTS)
    public static native int identityHash(Object object);
    @Borrows(Borrows.Use.CLONES)
    public static native Object shallowCopy(Object object);
    /** Throws NegativeArraySizeException. */
    @Borrows(Borrows.Use.MAKES_ARRAY)
    public static native Object newArray(Class<?> elementType, int length);
    @Borrows(Borrows.Use.INSPECTS)
    public static native int arrayLength(Object array);
    /** System.arraycopy with all its checks, null included. */
    @Borrows(Borrows.Use.COPIES_ELEMENTS)
    public static native void copyArray(Object source, int from, Object target, int to, int count);
    /** The same from the array of a Frozen field, which needs no barriers. */
    @Borrows(Borrows.Use.COPIES_ELEMENTS)
    public static native void copyFrozen(Object source, int from, Object target, int to, int count);
    public static native String intern(String text);

    // Classes. A Class object has no fields that the library may write.
    public static final int INTERFACE = 1, ABSTRACT = 2, ENUM = 4, RECORD = 8, PRIMITIVE = 16;
    public static native int classFlags(Class<?> type);
    public static native String className(Class<?> type);
    public static native String simpleClassName(Class<?> type);
    public static native Class<?> superclass(Class<?> type);
    /** The direct interface at that index, or null past the last. */
    public static native Class<?> directInterface(Class<?> type, int index);
    public static native Class<?> elementType(Class<?> type);
    public static native boolean isSubtype(Class<?> type, Class<?> supertype);
    /** The result of the enum's values(). */
    public static native Object[] enumValues(Class<?> type);

    // Stack traces: a method id and a line for each frame, innermost first, from the frame that makes the throwable.
    public static native int[] captureTrace(Throwable throwable);
    public static native String methodClassName(int method);
    public static native String methodName(int method);
    public static native String methodFileName(int method);

    // Threads. The waits return early, without clearing it, if the thread's `interrupted` field is set.
    public static native Thread currentThread();
    /** Runs Boot.run(thread) on a new native thread. */
    public static native void startThread(Thread thread, boolean daemon, long stackBytes);
    /** Ends the thread's wait, after its `interrupted` field has been set. */
    public static native void wake(Thread thread);
    /** Clears the calling thread's `interrupted` field, in a way that a rollback undoes. */
    public static native void clearInterrupt();
    public static native void sleep(long nanos);
    public static native void park(long nanos);
    public static native void unpark(Thread thread);
    public static final int PHASE = 0, INTERRUPT = 1, ACTIVITY = 2;
    /** Only inside a block, before it reads that unlogged field of the thread: a retry will wake when it changes. */
    public static native void watchThread(Object thread, int field);
    /** After a store to the thread's phase or interrupt flag. */
    public static native void threadChanged(Object thread);
    public static native void yieldThread();
    public static native void spinWait();
    public static native boolean holdsLock(Object object);
    // The next two throw IllegalMonitorStateException.
    public static native void monitorWait(Object object, long nanos);
    public static native void monitorNotify(Object object, boolean all);

    // Transactions
    public static native boolean inTransaction();
    /** Whether the caller is in a block that is not irrevocable. */
    public static native boolean canRollBack();
    /** Whether any thread's transaction is irrevocable. */
    public static native boolean isAnyIrrevocable();
    public static native void becomeIrrevocable();
    /** Inside a block that can still roll back, throws IllegalStateException naming the operation. */
    public static native void requireIrrevocable(String operation);
    public static native void retryFor(long nanos);
    /** Only inside a block. */
    @DefersAction
    public static native void afterCommit(Runnable action);
    /**
     * Only inside a block. Until the outermost transaction is over, the first runs after each rollback of all of it,
     * and then the second runs once. Both are plain code. No rollback takes this call back. It does nothing, and
     * returns false, in a class initializer or a clause that runs above another transaction.
     */
    public static native boolean setAttemptHooks(Runnable afterRollback, Runnable atEnd);

    // Open nesting: see tamp.OpenNesting.
    /** Only inside a block. Suspends it while OpenNesting.run runs the call. */
    public static native void callOpen(Object call, boolean isBoosted, boolean isPending, boolean validates,
            boolean actsOnCommit, boolean isBlind, boolean hasParent);
    /** Only inside a block. Suspends it while OpenNesting.lock takes the lock. */
    public static native void lockFromBlock(Object space, Object shape, Object mode);
    /** Null unless a transaction is suspended. */
    public static native Object lockOwner();
    /** Whether all the suspended transactions can roll back. */
    public static native boolean canGiveUpOnLock();
    /** Has them do so once the running call has returned. */
    public static native void giveUpOnLock();
    /** Never zero, and no other living thread has it. */
    public static native int ownerId();
    /** Waits while the lock is in the way, or until that is a deadlock. The stance and the result are LockOwner's. */
    public static native int awaitLock(Object lock, int holder, int stance);
    /** After this thread has taken locks out of the way. */
    public static native void wakeLockWaiters();
    /** Has the suspended transactions undo their stores now, and roll back later. */
    public static native void releaseRecords();
    public static native boolean hasPriority();
    /** Wakes a retry that watches the object. */
    public static native void touch(Object object);

    // Standard output (1) and error (2), unbuffered; inside a block they are deferred to its commit.
    public static native void writeText(int stream, String text, boolean newline);
    public static native void writeBytes(int stream, byte[] bytes, int offset, int count);

    // The process
    public static native void halt(int status);
    public static native long nanoTime();
    public static native long currentTimeMillis();
    public static native void collectGarbage();
    public static native long usedMemory();
    public static native long maxMemory();
    public static native int processorCount();
    /** Null if it is not set. */
    public static native String environmentVariable(String name);

    // Numbers
    public static native int floatBits(float value);
    public static native float floatFromBits(int bits);
    public static native long doubleBits(double value);
    public static native double doubleFromBits(long bits);
    /** The fewest digits that give the finite value back, as C's %e writes them: "1e+00", "-1.25e-07". */
    public static native String shortestDouble(double value);
    public static native String shortestFloat(float value);
    /** Correctly rounded, for decimal or hexadecimal text that the caller has checked. */
    public static native double parseDouble(String text);
    public static native float parseFloat(String text);
    public static native double sqrt(double x);
    public static native double cbrt(double x);
    public static native double floor(double x);
    public static native double ceil(double x);
    public static native double rint(double x);
    public static native double sin(double x);
    public static native double cos(double x);
    public static native double tan(double x);
    public static native double asin(double x);
    public static native double acos(double x);
    public static native double atan(double x);
    public static native double sinh(double x);
    public static native double cosh(double x);
    public static native double tanh(double x);
    public static native double exp(double x);
    public static native double expm1(double x);
    public static native double log(double x);
    public static native double log10(double x);
    public static native double log1p(double x);
    // These follow C where C and Java differ.
    public static native double atan2(double y, double x);
    public static native double pow(double x, double y);
    public static native double hypot(double x, double y);
    public static native double remainder(double x, double y);
    public static native double fma(double x, double y, double z);

    // Unicode
    /** As Character.getType gives it. */
    public static native int characterType(int codePoint);
    public static native int toUpperCase(int codePoint);
    public static native int toLowerCase(int codePoint);
    public static native int toTitleCase(int codePoint);
}
