package tamp.internal;

/** Starts and ends threads. As in the JDK, a phase changes under the thread's monitor, on which joiners wait. */
public final class LifeCycle {
    private static final int NEW = 0, ALIVE = 1, ENDED = 2;

    private LifeCycle() {}

    public static boolean hasStarted(ThreadBase thread) { return phaseOf(thread) != NEW; }
    public static boolean isAlive(ThreadBase thread) { return phaseOf(thread) == ALIVE; }
    static void adopt(ThreadBase thread) { thread.phase = ALIVE; }

    private static int phaseOf(ThreadBase thread) {
        if (Vm.inTransaction()) Vm.watchThread(thread, Vm.PHASE);
        return thread.phase;
    }

    private static void enter(ThreadBase thread, int phase) {
        thread.phase = phase;
        Vm.threadChanged(thread);
    }

    public static void start(ThreadBase thread, boolean daemon, long stackBytes) {
        synchronized (thread) {
            if (thread.phase != NEW) throw new IllegalThreadStateException();
            enter(thread, ALIVE);
            try {
                Vm.startThread((Thread) thread, daemon, stackBytes);
            } catch (Throwable failure) {
                enter(thread, NEW);
                throw failure;
            }
        }
    }

    static void end(ThreadBase thread) {
        synchronized (thread) {
            enter(thread, ENDED);
            Vm.monitorNotify(thread, true);
        }
    }

    /** A limit of zero never passes. */
    public static void awaitEnd(ThreadBase thread, long nanos) throws InterruptedException {
        long deadline = Vm.nanoTime() + nanos;
        synchronized (thread) {
            while (thread.phase == ALIVE) {
                if (Thread.interrupted()) throw new InterruptedException();
                long left = deadline - Vm.nanoTime();
                if (nanos != 0 && left <= 0) return;
                Vm.monitorWait(thread, nanos == 0 ? Vm.FOREVER : left);
            }
        }
    }
}
