package tamp.internal;

/**
 * Starts and ends threads. As in the JDK, a phase changes under the thread's monitor, on which joiners wait. An
 * irrevocable block must not keep that monitor, or the thread could not end.
 */
public final class LifeCycle {
    private static final int NEW = 0, ALIVE = 1, ENDED = 2;

    private LifeCycle() {}

    public static boolean hasStarted(ThreadBase thread) { return thread.phase != NEW; }
    public static boolean isAlive(ThreadBase thread) { return thread.phase == ALIVE; }
    static void adopt(ThreadBase thread) { thread.phase = ALIVE; }

    public static void start(ThreadBase thread, boolean daemon, long stackBytes) {
        boolean wasHeld = Vm.holdsLock(thread);
        synchronized (thread) {
            if (thread.phase != NEW) throw new IllegalThreadStateException();
            thread.phase = ALIVE;
            try {
                Vm.startThread((Thread) thread, daemon, stackBytes);
            } catch (Throwable failure) {
                thread.phase = NEW;
                throw failure;
            }
        }
        if (!wasHeld) Vm.releaseEarly(thread);
    }

    static void end(ThreadBase thread) {
        synchronized (thread) {
            thread.phase = ENDED;
            Vm.monitorNotify(thread, true);
        }
    }

    /** A limit of zero never passes. */
    public static void awaitEnd(ThreadBase thread, long nanos) throws InterruptedException {
        boolean wasHeld = Vm.holdsLock(thread);
        try {
            waitWhileAlive(thread, nanos);
        } finally {
            if (!wasHeld) Vm.releaseEarly(thread);
        }
    }

    private static void waitWhileAlive(ThreadBase thread, long nanos) throws InterruptedException {
        long deadline = Vm.nanoTime() + nanos;
        synchronized (thread) {
            while (isAlive(thread)) {
                if (Thread.interrupted()) throw new InterruptedException();
                long left = deadline - Vm.nanoTime();
                if (nanos != 0 && left <= 0) return;
                Vm.monitorWait(thread, nanos == 0 ? Vm.FOREVER : left);
            }
        }
    }
}
