package java.lang;

import java.io.PrintStream;
import java.io.Serializable;
import tamp.internal.TracePrinter;
import tamp.internal.Vm;

/** The VM makes throwables without a constructor, so zero must be the usual value of every field. */
public class Throwable implements Serializable, TracePrinter.ToStream, TracePrinter.ToWriter {
    private String message;
    private Throwable cause;
    /** As Vm.captureTrace gives it, or null. */
    private int[] trace;
    private StackTraceElement[] assignedTrace;
    private Throwable[] suppressed;
    private boolean causeGiven;
    private boolean suppressionDisabled;
    private boolean traceDisabled;

    public Throwable() { fillInStackTrace(); }
    public Throwable(Throwable cause) { this(cause == null ? null : cause.toString(), cause); }
    public Throwable(String message, Throwable cause) { this(message, cause, true, true); }

    public Throwable(String message) {
        this.message = message;
        fillInStackTrace();
    }

    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
        this.message = message;
        this.cause = cause;
        causeGiven = true;
        suppressionDisabled = !enableSuppression;
        traceDisabled = !writableStackTrace;
        if (writableStackTrace) fillInStackTrace();
    }

    public String getMessage() { return message; }
    public String getLocalizedMessage() { return getMessage(); }
    public Throwable getCause() { return cause; }

    public String toString() {
        String text = getLocalizedMessage();
        return text == null ? getClass().getName() : getClass().getName() + ": " + text;
    }

    public Throwable initCause(Throwable cause) {
        if (causeGiven || this.cause != null) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) throw new IllegalArgumentException("Self-causation not permitted", this);
        this.cause = cause;
        causeGiven = true;
        return this;
    }

    public Throwable fillInStackTrace() {
        if (!traceDisabled) {
            trace = Vm.captureTrace(this);
            assignedTrace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        if (assignedTrace != null) return (StackTraceElement[]) Vm.shallowCopy(assignedTrace);
        StackTraceElement[] frames = new StackTraceElement[trace == null ? 0 : trace.length / 2];
        for (int i = 0; i < frames.length; i++) {
            int method = trace[2 * i];
            frames[i] = new StackTraceElement(
                    Vm.methodClassName(method), Vm.methodName(method), Vm.methodFileName(method), trace[2 * i + 1]);
        }
        return frames;
    }

    public void setStackTrace(StackTraceElement[] frames) {
        StackTraceElement[] copy = frames.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] == null) throw new NullPointerException("stackTrace[" + i + "]");
        }
        if (!traceDisabled) assignedTrace = copy;
    }

    public final void addSuppressed(Throwable other) {
        if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
        if (other == null) throw new NullPointerException("Cannot suppress a null exception.");
        if (suppressionDisabled) return;
        Throwable[] longer = copySuppressed(1);
        longer[longer.length - 1] = other;
        suppressed = longer;
    }

    public final Throwable[] getSuppressed() { return copySuppressed(0); }

    private Throwable[] copySuppressed(int spare) {
        Throwable[] known = suppressed;
        if (known == null) return new Throwable[spare];
        Throwable[] copy = new Throwable[known.length + spare];
        Vm.copyArray(known, 0, copy, 0, known.length);
        return copy;
    }

    public void printStackTrace() { printStackTrace(System.err); }
    public void printStackTrace(PrintStream stream) { stream.print(TracePrinter.describe(this)); }
}
