package java.lang;

import java.util.Objects;
import tamp.internal.LifeCycle;
import tamp.internal.ThreadBase;
import tamp.internal.UncaughtReporter;
import tamp.internal.Unlogged;
import tamp.internal.Vm;
import tamp.internal.Waits;

public class Thread extends ThreadBase implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable throwable);
    }

    private static long lastId;
    private static int unnamedCount;
    private static volatile UncaughtExceptionHandler defaultHandler;

    // The VM reads the first and owns the second.
    @Unlogged volatile boolean interrupted;
    @Unlogged private int vmId;

    /** Null until this thread has a thread-local value. */
    ThreadLocalTable locals;
    /** Math.random's state, kept per thread so that it causes no conflicts. */
    @Unlogged long randomState;

    private final long id = nextId();
    private final Runnable task;
    private volatile String name;
    private volatile UncaughtExceptionHandler handler;
    private boolean daemon;
    private int priority = NORM_PRIORITY;

    public Thread() { this(null, nextName()); }
    public Thread(Runnable task) { this(task, nextName()); }
    public Thread(String name) { this(null, name); }

    public Thread(Runnable task, String name) {
        this.task = task;
        setName(name);
        Thread parent = Vm.currentThread();
        if (parent == null) return;
        daemon = parent.daemon;
        priority = parent.priority;
        if (parent.locals != null) locals = parent.locals.inherit();
    }

    private static synchronized long nextId() { return ++lastId; }
    private static synchronized String nextName() { return "Thread-" + unnamedCount++; }

    public static Thread currentThread() { return Vm.currentThread(); }
    public static void yield() { Vm.yieldThread(); }
    public static void onSpinWait() { Vm.spinWait(); }
    public static boolean holdsLock(Object object) { return Vm.holdsLock(Objects.requireNonNull(object)); }
    public static void dumpStack() { new Exception("Stack trace").printStackTrace(); }
    public static void sleep(long millis) throws InterruptedException { sleep(millis, 0); }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        Vm.requireIrrevocable("Thread.sleep");
        long left = Waits.toNanos(millis, nanos);
        long deadline = Vm.nanoTime() + left;
        while (!interrupted()) {
            if (left <= 0) return;
            Vm.sleep(left);
            left = deadline - Vm.nanoTime();
        }
        throw new InterruptedException("sleep interrupted");
    }

    public static boolean interrupted() {
        Thread current = Vm.currentThread();
        if (!current.interrupted) return false;
        current.interrupted = false;
        return true;
    }

    public void run() {
        if (task != null) task.run();
    }

    public void start() {
        Vm.requireIrrevocable("Thread.start");
        LifeCycle.start(this, daemon, 0);
    }

    public void interrupt() {
        Vm.requireIrrevocable("Thread.interrupt");
        interrupted = true;
        if (isAlive()) Vm.wake(this);
    }

    public final void join() throws InterruptedException { join(0, 0); }
    public final void join(long millis) throws InterruptedException { join(millis, 0); }

    public final void join(long millis, int nanos) throws InterruptedException {
        Vm.requireIrrevocable("Thread.join");
        LifeCycle.awaitEnd(this, Waits.toNanos(millis, nanos));
    }

    public boolean isInterrupted() { return interrupted; }
    public final boolean isAlive() { return LifeCycle.isAlive(this); }
    public final boolean isDaemon() { return daemon; }
    public final String getName() { return name; }
    public final int getPriority() { return priority; }
    public long getId() { return id; }

    public String toString() {
        boolean ended = LifeCycle.hasStarted(this) && !isAlive();
        return "Thread[" + name + "," + priority + (ended ? ",]" : ",main]");
    }

    public State getState() {
        if (!LifeCycle.hasStarted(this)) return State.NEW;
        return isAlive() ? State.values()[Vm.threadState(this)] : State.TERMINATED;
    }

    /** Only a thread's own stack can be walked; that of another is reported as empty. */
    public StackTraceElement[] getStackTrace() {
        return this == currentThread() ? new Throwable().getStackTrace() : new StackTraceElement[0];
    }

    public final void setName(String name) {
        if (name == null) throw new NullPointerException("name cannot be null");
        this.name = name;
    }

    public final void setDaemon(boolean daemon) {
        if (isAlive()) throw new IllegalThreadStateException();
        this.daemon = daemon;
    }

    /** Recorded, but not passed to the scheduler. */
    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) throw new IllegalArgumentException();
        this.priority = priority;
    }

    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() { return defaultHandler; }
    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler h) { defaultHandler = h; }
    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) { this.handler = handler; }

    public UncaughtExceptionHandler getUncaughtExceptionHandler() {
        UncaughtExceptionHandler own = handler;
        return own != null ? own : new UncaughtReporter();
    }
}
