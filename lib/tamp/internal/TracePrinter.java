package tamp.internal;

import java.io.PrintStream;
import java.io.PrintWriter;

/** Lays out a throwable with its frames, suppressed exceptions and causes as one text, which prints unbroken. */
public final class TracePrinter {
    // Throwable has its two overloads through these, so that UncaughtReporter can call the first without every
    // program loading the parameter type of the second.
    public interface ToStream {
        void printStackTrace(PrintStream stream);
    }

    public interface ToWriter {
        default void printStackTrace(PrintWriter writer) { writer.print(describe((Throwable) this)); }
    }

    private final StringBuilder text = new StringBuilder();
    private Throwable[] seen = new Throwable[0];

    private TracePrinter() {}

    public static String describe(Throwable throwable) {
        TracePrinter printer = new TracePrinter();
        printer.add(throwable, "", "", new StackTraceElement[0]);
        return printer.text.toString();
    }

    private void add(Throwable throwable, String indent, String caption, StackTraceElement[] enclosing) {
        if (!isFirstVisit(throwable)) {
            addLine(indent, caption + "[CIRCULAR REFERENCE: " + throwable.toString() + "]");
            return;
        }
        StackTraceElement[] frames = throwable.getStackTrace();
        int shared = sharedFrames(frames, enclosing);
        addLine(indent, caption + throwable.toString());
        for (int i = 0; i < frames.length - shared; i++) addLine(indent, "\tat " + frames[i].toString());
        if (shared > 0) addLine(indent, "\t... " + shared + " more");
        for (Throwable suppressed : throwable.getSuppressed()) add(suppressed, indent + "\t", "Suppressed: ", frames);
        Throwable cause = throwable.getCause();
        if (cause != null) add(cause, indent, "Caused by: ", frames);
    }

    private void addLine(String indent, String line) { text.append(indent).append(line).append("\n"); }

    private boolean isFirstVisit(Throwable throwable) {
        for (Throwable known : seen) {
            if (known == throwable) return false;
        }
        Throwable[] longer = new Throwable[seen.length + 1];
        Vm.copyArray(seen, 0, longer, 1, seen.length);
        longer[0] = throwable;
        seen = longer;
        return true;
    }

    private static int sharedFrames(StackTraceElement[] a, StackTraceElement[] b) {
        int count = 0;
        while (count < a.length && count < b.length && a[a.length - 1 - count].equals(b[b.length - 1 - count])) count++;
        return count;
    }
}
