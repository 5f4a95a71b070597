package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

record BasicCollector<T, A, R>(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner,
        Function<A, R> finisher, Collector.Characteristics[] flags) implements Collector<T, A, R> {
    BasicCollector {
        Objects.requireNonNull(supplier);
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        Objects.requireNonNull(finisher);
    }

    /** A program's own collector need have no finisher if it says that it is the identity. */
    static <A, R> R finish(Collector<?, A, R> collector, A container) {
        boolean isIdentity = !(collector instanceof BasicCollector)
                && collector.characteristics().contains(Characteristics.IDENTITY_FINISH);
        return isIdentity ? (R) container : collector.finisher().apply(container);
    }

    public Set<Characteristics> characteristics() {
        List<Characteristics> ordered = new ArrayList<>(Arrays.asList(flags));
        ordered.sort(null);
        return Collections.unmodifiableSet(new LinkedHashSet<>(ordered));
    }
}
