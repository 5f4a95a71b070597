package tamp.internal;

/** The handler of a thread that has none of its own. */
public final class UncaughtReporter implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable throwable) {
        Thread.UncaughtExceptionHandler fallback = Thread.getDefaultUncaughtExceptionHandler();
        if (fallback != null) {
            fallback.uncaughtException(thread, throwable);
        } else {
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            ((TracePrinter.ToStream) throwable).printStackTrace(System.err);
        }
    }
}
