package java.util.stream;

import java.util.function.Consumer;

/** A sequence whose elements are pulled one at a time, which makes every stream lazy and able to stop early. */
interface Source {
    long UNKNOWN = -1;

    /** Puts the next element in the slot, or returns false at the end. */
    boolean advance(Slot slot);

    /** The number of elements, if that is known without producing them. Only asked before the first advance. */
    default long size() { return UNKNOWN; }

    static Source generate(Consumer<Slot> producer) {
        return slot -> {
            producer.accept(slot);
            return true;
        };
    }

    /** Calls `first` for the first element and `next` for the others, on a slot that holds the one before. */
    static Source iterate(Consumer<Slot> first, Consumer<Slot> next) {
        return new Source() {
            private Slot state;

            public boolean advance(Slot slot) {
                if (state == null) first.accept(state = new Slot());
                else next.accept(state);
                slot.copy(state);
                return true;
            }
        };
    }

    static Source rangeClosed(long first, long last) {
        return new Source() {
            private long next = first;
            private boolean isOver = first > last;

            public long size() { return isOver ? 0 : last - first + 1 > 0 ? last - first + 1 : UNKNOWN; }

            public boolean advance(Slot slot) {
                if (isOver) return false;
                isOver = next == last;
                slot.accept(next++);
                return true;
            }
        };
    }
}
