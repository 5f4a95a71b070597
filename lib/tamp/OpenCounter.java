package tamp;

/** A counter whose changes commute, so that blocks conflict on it only when one of them reads it. */
public final openatomic class OpenCounter {
    private final UnitSpace<PCMode> whole = new UnitSpace<>();
    private long value;

    public OpenCounter() {}

    public OpenCounter(long initial) { value = initial; }

    public void increment() locking (whole : get() : PCMode.C) { value++; }
    onabort { value--; }

    public void decrement() locking (whole : get() : PCMode.C) { value--; }
    onabort { value++; }

    /** Overflow wraps around, which keeps additions commutative. */
    public void add(long amount) locking (whole : get() : PCMode.C) { value += amount; }
    onabort { value -= amount; }

    public long get() locking (whole : get() : PCMode.P) { return value; }

    @Override
    public String toString() locking (whole : get() : PCMode.P) { return Long.toString(value); }
}
