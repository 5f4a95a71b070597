package java.util.concurrent.locks;

import tamp.internal.Vm;
import tamp.internal.Waits;

/** Blockers are accepted but not recorded. */
public class LockSupport {
    private LockSupport() {}

    public static void park(Object blocker) { park(); }
    public static void parkNanos(Object blocker, long nanos) { parkNanos(nanos); }
    public static void parkUntil(Object blocker, long deadlineMillis) { parkUntil(deadlineMillis); }

    public static void park() {
        Vm.requireIrrevocable("LockSupport.park");
        Vm.park(Vm.FOREVER);
    }

    public static void parkNanos(long nanos) {
        Vm.requireIrrevocable("LockSupport.parkNanos");
        if (nanos > 0) Vm.park(Math.min(nanos, Waits.LONGEST_NANOS));
    }

    public static void parkUntil(long deadlineMillis) {
        Vm.requireIrrevocable("LockSupport.parkUntil");
        long now = Vm.currentTimeMillis();
        Vm.park(deadlineMillis > now ? Waits.toNanos(deadlineMillis - now, 0) : 0);
    }

    public static void unpark(Thread thread) {
        Vm.requireIrrevocable("LockSupport.unpark");
        if (thread != null && thread.isAlive()) Vm.unpark(thread);
    }
}
