package java.lang;

import java.util.Objects;
import tamp.internal.UncaughtReporter;

/** A label on threads. Its members are found by asking the VM for all that are alive. */
public class ThreadGroup implements Thread.UncaughtExceptionHandler {
    private static final ThreadGroup SYSTEM = new ThreadGroup();
    static final ThreadGroup MAIN = new ThreadGroup(SYSTEM, "main");

    private final ThreadGroup parent;
    private final String name;

    private ThreadGroup() {
        parent = null;
        name = "system";
    }

    public ThreadGroup(String name) { this(Thread.currentThread().getThreadGroup(), name); }

    public ThreadGroup(ThreadGroup parent, String name) {
        this.parent = Objects.requireNonNull(parent);
        this.name = name;
    }

    /** Stores as many as fit in the array, which must be new, and returns how many there are. */
    private static native int listThreads(Thread[] fresh);

    public final String getName() { return name; }
    public final ThreadGroup getParent() { return parent; }
    public final int getMaxPriority() { return Thread.MAX_PRIORITY; }

    public final boolean parentOf(ThreadGroup other) {
        return other == this || other != null && parentOf(other.parent);
    }

    public int activeCount() { return members(true).length; }
    public int enumerate(Thread[] threads) { return enumerate(threads, true); }
    public String toString() { return getClass().getName() + "[name=" + name + ",maxpri=" + getMaxPriority() + "]"; }

    public int enumerate(Thread[] threads, boolean withSubgroups) {
        Thread[] members = members(withSubgroups);
        int count = Math.min(members.length, threads.length);
        System.arraycopy(members, 0, threads, 0, count);
        return count;
    }

    public final void interrupt() {
        for (Thread member : members(true)) member.interrupt();
    }

    public void uncaughtException(Thread thread, Throwable throwable) {
        if (parent != null) parent.uncaughtException(thread, throwable);
        else new UncaughtReporter().uncaughtException(thread, throwable);
    }

    private Thread[] members(boolean withSubgroups) {
        Thread[] all = new Thread[16];
        for (int count; (count = listThreads(all)) > all.length; ) all = new Thread[2 * count];
        int kept = 0;
        for (Thread thread : all) {
            ThreadGroup group = thread == null || !thread.isAlive() ? null : thread.getThreadGroup();
            if (withSubgroups ? parentOf(group) : group == this) all[kept++] = thread;
        }
        Thread[] members = new Thread[kept];
        System.arraycopy(all, 0, members, 0, kept);
        return members;
    }
}
