package tamp;

/** Shared, for reading, and exclusive. */
public enum SXMode implements LockMode<SXMode> {
    S, X;

    @Override
    public boolean conflictsWith(SXMode other) { return this == X || other == X; }
}
