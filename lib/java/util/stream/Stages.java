package java.util.stream;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The intermediate operations, for elements of any kind. */
final class Stages {
    private Stages() {}

    static Source filter(Source upstream, Predicate<Slot> test) {
        return slot -> {
            while (upstream.advance(slot)) {
                if (test.test(slot)) return true;
            }
            return false;
        };
    }

    static Source map(Source upstream, Consumer<Slot> change) {
        return new Source() {
            public long size() { return upstream.size(); }

            public boolean advance(Slot slot) {
                if (!upstream.advance(slot)) return false;
                change.accept(slot);
                return true;
            }
        };
    }

    static Source flatMap(Source upstream, Function<Slot, BaseStream<?, ?>> expand) {
        return new Source() {
            private BaseStream<?, ?> stream;
            private Source inner;

            public boolean advance(Slot slot) {
                while (stream == null || !inner.advance(slot)) {
                    if (stream != null) stream.close();
                    stream = null;
                    if (!upstream.advance(slot)) return false;
                    stream = expand.apply(slot);
                    if (stream != null) inner = Pipeline.sourceOf(stream);
                }
                return true;
            }
        };
    }

    static Source limit(Source upstream, long most) {
        return new Source() {
            private long left = most;

            public long size() { return Math.min(upstream.size(), most); }

            public boolean advance(Slot slot) {
                if (left == 0) return false;
                left--;
                return upstream.advance(slot);
            }
        };
    }

    static Source skip(Source upstream, long count) {
        return new Source() {
            private long left = count;

            public long size() {
                long size = upstream.size();
                return size == UNKNOWN ? UNKNOWN : Math.max(0, size - count);
            }

            public boolean advance(Slot slot) {
                for (; left > 0; left--) {
                    if (!upstream.advance(slot)) return false;
                }
                return upstream.advance(slot);
            }
        };
    }

    static Source takeWhile(Source upstream, Predicate<Slot> test) {
        return new Source() {
            private boolean isTaking = true;

            public boolean advance(Slot slot) {
                return isTaking = isTaking && upstream.advance(slot) && test.test(slot);
            }
        };
    }

    static Source dropWhile(Source upstream, Predicate<Slot> test) {
        return filter(upstream, new Predicate<Slot>() {
            private boolean isKeeping;

            public boolean test(Slot slot) { return isKeeping = isKeeping || !test.test(slot); }
        });
    }

    /** For sorting: when the first element is wanted, replaces the whole upstream with as many other elements. */
    static Source rearrange(Source upstream, Function<Source, BaseStream<?, ?>> arrange) {
        return new Source() {
            private Source arranged;

            public long size() { return upstream.size(); }

            public boolean advance(Slot slot) {
                if (arranged == null) arranged = Pipeline.sourceOf(arrange.apply(upstream));
                return arranged.advance(slot);
            }
        };
    }

    static Source concat(Source first, Source second) {
        return new Source() {
            private boolean isInFirst = true;

            public long size() {
                long a = first.size(), b = second.size();
                return (a | b | a + b) < 0 ? UNKNOWN : a + b;
            }

            public boolean advance(Slot slot) {
                isInFirst = isInFirst && first.advance(slot);
                return isInFirst || second.advance(slot);
            }
        };
    }
}
