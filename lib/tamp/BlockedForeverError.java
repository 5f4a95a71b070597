package tamp;

/** Ends a `retry` when no thread is left that could wake it. */
public class BlockedForeverError extends Error {
    public BlockedForeverError() {}
    public BlockedForeverError(String message) { super(message); }
}
