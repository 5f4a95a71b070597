package tamp;

/** Thrown when the body of a `tryatomic` retries; the body has been undone. */
public class TransactionFailedException extends RuntimeException {
    public TransactionFailedException() {}
    public TransactionFailedException(String message) { super(message); }
}
