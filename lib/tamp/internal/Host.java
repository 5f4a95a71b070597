package tamp.internal;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the VM adds to a program that a host calls into. All that these methods reach may run in a transaction. */
public final class Host {
    private Host() {}

    /** The message and the stack trace. */
    public static String[] describe(Throwable throwable) {
        String message = throwable.getMessage();
        return new String[] {message == null ? "" : message, TracePrinter.describe(throwable)};
    }

    public static void cleanUpAfterStop(Thread thread) { StopCleanup.runAll(thread); }

    /** Never runs. It puts into the closed world the library's methods that a host can always call. */
    public static void keepCallbacks(Object any) throws Exception {
        any.toString();
        any.equals(any);
        any.hashCode();
        ((Runnable) any).run();
        ((Callable<?>) any).call();
        ((Supplier<?>) any).get();
        ((Consumer<?>) any).accept(null);
        ((Function<?, ?>) any).apply(null);
    }
}
