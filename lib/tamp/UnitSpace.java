package tamp;

/** A space with one thing to lock, such as a collection as a whole. */
public class UnitSpace<M extends LockMode<M>> extends LockSpace<M, UnitSpace.Unit> {
    private final Unit unit = new Unit();

    public Unit get() { return unit; }

    public static final class Unit implements LockShape<Unit> {
        private Unit() {}

        @Override
        public boolean overlaps(Unit other) { return true; }

        @Override
        public String toString() { return "the whole"; }
    }
}
