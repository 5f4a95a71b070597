package tamp.internal;

/** What the VM calls. Every program compiles all that these methods reach. */
public final class Boot {
    static volatile Runnable shutdownHooks;

    private Boot() {}

    /** Makes the Thread of a native thread that is already running. There is no current thread yet. */
    public static Thread attach(String name) {
        Thread thread = new Thread(name);
        LifeCycle.adopt(thread);
        System.lineSeparator(); // Initializes System, for which the first block to print would otherwise roll back.
        return thread;
    }

    public static void run(Thread thread) { thread.run(); }
    public static void exit(Thread thread) { LifeCycle.end(thread); }
    public static void runAction(Runnable action) { action.run(); }

    public static void uncaught(Thread thread, Throwable throwable) {
        try {
            thread.getUncaughtExceptionHandler().uncaughtException(thread, throwable);
        } catch (Throwable failure) {
            Vm.writeText(ConsoleStream.ERROR, "\nException: " + Vm.className(Vm.classOf(failure))
                    + " thrown from the UncaughtExceptionHandler in thread \"" + thread.getName() + "\"", true);
        }
    }

    public static void shutDown() {
        Runnable hooks = shutdownHooks;
        if (hooks != null) hooks.run();
    }
}
