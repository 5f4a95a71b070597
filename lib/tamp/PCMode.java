package tamp;

/** Pin, for reading something as a whole, and change, for updates that commute with each other. */
public enum PCMode implements LockMode<PCMode> {
    P, C;

    @Override
    public boolean conflictsWith(PCMode other) { return this != other; }
}
