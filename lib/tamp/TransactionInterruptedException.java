package tamp;

/** Ends a `retry` whose thread is interrupted. The block has been undone and the interrupt flag is still set. */
public class TransactionInterruptedException extends RuntimeException {
    public TransactionInterruptedException() {}
    public TransactionInterruptedException(String message) { super(message); }
}
