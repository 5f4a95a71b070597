package java.lang;

import java.util.Objects;
import tamp.internal.LifeCycle;
import tamp.internal.RunsOnce;
import tamp.internal.RunsTaskOnce;
import tamp.internal.ThreadBase;
import tamp.internal.UncaughtReporter;
import tamp.internal.Unlogged;
import tamp.internal.Vm;
import tamp.internal.Waits;

@RunsTaskOnce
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

    // The VM reads the first and owns the next two. The activity counts the states from RUNNABLE.
    @Unlogged volatile boolean interrupted;
    @Unlogged private int vmId;
    @Unlogged private volatile long activity;
    @Unlogged private volatile boolean hasRunTask;

    /** Null until this thread has a thread-local value. */
    ThreadLocalTable locals;

    private final long id = nextId();
    private final Runnable task;
    private volatile String name;
    private volatile UncaughtExceptionHandler handler;
    /** A ThreadGroup, or null for the main one. Its looser type keeps that class out of most programs. */
    private UncaughtExceptionHandler group;
    private long stackBytes;
    private boolean daemon;
    private int priority = NORM_PRIORITY;

    public Thread() { this(nextName()); }
    public Thread(Runnable task) { this(task, nextName()); }
    public Thread(Runnable task, String name) { this(null, task, name); }
    public Thread(ThreadGroup group, String name) { this(group, null, name); }
    public Thread(ThreadGroup group, Runnable task) { this(group, task, nextName()); }
    public Thread(ThreadGroup group, Runnable task, String name) { this(group, task, name, 0); }

    public Thread(ThreadGroup group, Runnable task, String name, long stackBytes) {
        this(group, task, name, stackBytes, true);
    }

    public Thread(String name) {
        task = null;
        setUp(name, true);
    }

    public Thread(ThreadGroup group, Runnable task, String name, long stackBytes, boolean inheritsLocals) {
        this.task = task;
        this.stackBytes = stackBytes;
        setUp(name, inheritsLocals);
        if (group != null) this.group = group;
    }

    private void setUp(String name, boolean inheritsLocals) {
        setName(name);
        Thread parent = Vm.currentThread();
        if (parent == null) return;
        group = parent.group;
        daemon = parent.daemon;
        priority = parent.priority;
        if (inheritsLocals && parent.locals != null) locals = parent.locals.inherit();
    }

    private static synchronized long nextId() { return ++lastId; }
    private static synchronized String nextName() { return "Thread-" + unnamedCount++; }

    public static Thread currentThread() { return Vm.currentThread(); }
    public static void yield() { Vm.yieldThread(); }
    public static void onSpinWait() { Vm.spinWait(); }
    public static boolean holdsLock(Object object) { return Vm.holdsLock(Objects.requireNonNull(object)); }
    public static int activeCount() { return currentThread().getThreadGroup().activeCount(); }
    public static int enumerate(Thread[] threads) { return currentThread().getThreadGroup().enumerate(threads); }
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
        if (!Vm.currentThread().readInterrupted()) return false;
        Vm.clearInterrupt();
        return true;
    }

    private boolean readInterrupted() {
        if (Vm.inTransaction()) Vm.watchThread(this, Vm.INTERRUPT);
        return interrupted;
    }

    public void run() {
        if (task instanceof RunsOnce && !Vm.compareAndSet(hasRunTask, false, true)) {
            throw new IllegalStateException(
                    "the thread's lambda holds a unique or full permission, and can run only once");
        }
        if (task != null) task.run();
    }

    public void start() {
        Vm.requireIrrevocable("Thread.start");
        LifeCycle.start(this, daemon, stackBytes);
    }

    public void interrupt() {
        Vm.requireIrrevocable("Thread.interrupt");
        interrupted = true;
        Vm.threadChanged(this);
        if (isAlive()) Vm.wake(this);
    }

    public final void join() throws InterruptedException { join(0, 0); }
    public final void join(long millis) throws InterruptedException { join(millis, 0); }

    public final void join(long millis, int nanos) throws InterruptedException {
        Vm.requireIrrevocable("Thread.join");
        LifeCycle.awaitEnd(this, Waits.toNanos(millis, nanos));
    }

    public boolean isInterrupted() { return readInterrupted(); }
    public final boolean isAlive() { return LifeCycle.isAlive(this); }
    public final boolean isDaemon() { return daemon; }
    public final String getName() { return name; }
    public final int getPriority() { return priority; }
    public long getId() { return id; }

    /** Null once the thread has ended. */
    public final ThreadGroup getThreadGroup() {
        if (LifeCycle.hasStarted(this) && !isAlive()) return null;
        return group == null ? ThreadGroup.MAIN : (ThreadGroup) group;
    }

    public String toString() {
        ThreadGroup current = getThreadGroup();
        return "Thread[" + name + "," + priority + "," + (current == null ? "" : current.getName()) + "]";
    }

    public State getState() {
        if (!LifeCycle.hasStarted(this)) return State.NEW;
        if (Vm.inTransaction()) Vm.watchThread(this, Vm.ACTIVITY);
        return isAlive() ? State.values()[State.RUNNABLE.ordinal() + (int) activity] : State.TERMINATED;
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
        return own != null ? own : group != null ? group : new UncaughtReporter();
    }
}
