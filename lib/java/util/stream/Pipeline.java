package java.util.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What the four kinds of stream have in common: single use, close handlers, and the operations on slots. */
abstract class Pipeline<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    /** Belongs to all the stages of one pipeline. */
    static final class Shared {
        boolean isParallel;
        Runnable onClose;

        Shared(boolean isParallel) { this.isParallel = isParallel; }
    }

    final Shared shared;
    /** Null once this stage has been used or closed. */
    private Source source;

    Pipeline(Source source, Shared shared) {
        this.source = source;
        this.shared = shared;
    }

    /** The next stage, of the same kind as this. */
    abstract S then(Source next);

    /** Uses up the stream. A program's own implementation is read through its spliterator. */
    static Source sourceOf(BaseStream<?, ?> stream) {
        if (stream instanceof Pipeline<?, ?> pipeline) return pipeline.take();
        Spliterator<?> elements = stream.spliterator();
        if (stream instanceof Stream) return slot -> elements.tryAdvance(slot);
        if (stream instanceof DoubleStream) return slot -> elements.tryAdvance(x -> slot.accept((double) (Double) x));
        return slot -> elements.tryAdvance(x -> slot.accept(((Number) x).longValue()));
    }

    static Source concat(BaseStream<?, ?> first, BaseStream<?, ?> second) {
        Objects.requireNonNull(second);
        return Stages.concat(sourceOf(first), sourceOf(second));
    }

    static Shared sharedByBoth(BaseStream<?, ?> first, BaseStream<?, ?> second) {
        Shared shared = new Shared(first.isParallel() || second.isParallel());
        shared.onClose = runBoth(first::close, second::close);
        return shared;
    }

    private static Runnable runBoth(Runnable first, Runnable second) {
        return () -> {
            try {
                first.run();
            } catch (Throwable failure) {
                runSuppressed(second, failure);
                throw failure;
            }
            second.run();
        };
    }

    private static void runSuppressed(Runnable action, Throwable earlier) {
        try {
            action.run();
        } catch (Throwable later) {
            if (later != earlier) earlier.addSuppressed(later);
        }
    }

    private void checkUnused() {
        if (source == null) throw new IllegalStateException("stream has already been operated upon or closed");
    }

    final Source take() {
        checkUnused();
        Source taken = source;
        source = null;
        return taken;
    }

    /** Rejects a null argument of the operation before the stream is used up. */
    final Source take(Object argument) {
        Objects.requireNonNull(argument);
        return take();
    }

    final void drain(Object argument, Consumer<Slot> action) {
        Source elements = take(argument);
        for (Slot slot = new Slot(); elements.advance(slot); ) action.accept(slot);
    }

    final boolean finds(Object argument, Predicate<Slot> test) {
        return Stages.filter(take(argument), test).advance(new Slot());
    }

    /** Null if the stream is empty. */
    final Slot first() {
        Slot slot = new Slot();
        return take().advance(slot) ? slot : null;
    }

    static int flagsOf(long size) { return Spliterator.ORDERED | (size == Source.UNKNOWN ? 0 : Spliterator.SIZED); }
    static long estimateOf(long size) { return size == Source.UNKNOWN ? Long.MAX_VALUE : size; }

    private static long checkCount(long count) {
        if (count < 0) throw new IllegalArgumentException(Long.toString(count));
        return count;
    }

    public S limit(long most) {
        checkCount(most);
        return then(Stages.limit(take(), most));
    }

    public S skip(long count) { return checkCount(count) == 0 ? (S) this : then(Stages.skip(take(), count)); }

    /** As in the JDK, no element is produced if their number is known beforehand. */
    public long count() {
        Source elements = take();
        long count = elements.size();
        if (count != Source.UNKNOWN) return count;
        Slot slot = new Slot();
        for (count = 0; elements.advance(slot); ) count++;
        return count;
    }

    public boolean isParallel() { return shared.isParallel; }
    public S unordered() { return (S) this; }

    public S sequential() {
        shared.isParallel = false;
        return (S) this;
    }

    public S parallel() {
        shared.isParallel = true;
        return (S) this;
    }

    public S onClose(Runnable handler) {
        checkUnused();
        Objects.requireNonNull(handler);
        shared.onClose = shared.onClose == null ? handler : runBoth(shared.onClose, handler);
        return (S) this;
    }

    public void close() {
        source = null;
        Runnable handler = shared.onClose;
        shared.onClose = null;
        if (handler != null) handler.run();
    }
}
