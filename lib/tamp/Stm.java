package tamp;

import java.util.Objects;
import tamp.internal.Vm;
import tamp.internal.Waits;

/** The operations on transactions that have no syntax of their own. */
public final class Stm {
    private Stm() {}

    public static boolean inTransaction() { return Vm.inTransaction(); }

    /** Like `retry`, but returns once this long has passed since the transaction first waited. */
    public static void retryFor(long millis) { Vm.retryFor(Waits.toNanos(millis < 0 ? 0 : millis, 0)); }

    /** Runs the action after the outermost block commits, or at once outside a block. A rollback drops it. */
    public static void afterCommit(Runnable action) {
        Objects.requireNonNull(action);
        if (Vm.inTransaction()) Vm.afterCommit(action);
        else action.run();
    }

    /** From here the transaction cannot roll back and may do anything but retry. It may restart once first. */
    public static void irrevocable() {
        if (Vm.inTransaction()) Vm.becomeIrrevocable();
    }
}
