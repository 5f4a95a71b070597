package tamp.internal;

/**
 * What the library must still do if the host stops the thread, since no finally clause runs then. Without it a stopped
 * thread would stay at the head of queues that later calls use. Each is armed, and disarmed, in stack order. A stop
 * can come at any call, so one is armed before there is anything to clean up, and its action must bear repeating.
 */
public final class StopCleanup {
    private final Runnable action;
    private final StopCleanup outer;

    private StopCleanup(Runnable action, StopCleanup outer) {
        this.action = action;
        this.outer = outer;
    }

    public static void arm(Runnable action) { arm(Thread.currentThread(), action); }

    /** For the calling thread, or for one that has not been started. */
    public static void arm(ThreadBase thread, Runnable action) {
        thread.cleanup = new StopCleanup(action, thread.cleanup);
    }

    public static void disarm() {
        ThreadBase thread = Thread.currentThread();
        thread.cleanup = thread.cleanup.outer;
    }

    static void runAll(ThreadBase thread) {
        for (StopCleanup next = thread.cleanup; next != null; next = thread.cleanup) {
            thread.cleanup = next.outer;
            next.action.run();
        }
    }
}
