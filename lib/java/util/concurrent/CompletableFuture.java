package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import tamp.internal.OneShot;
import tamp.internal.Vm;

/** When a block completes a future, the stages that depend on it run after the commit. */
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    /** Stands for no executor: the stage runs on the thread that completes its source. */
    private static final Executor IN_PLACE = Runnable::run;

    /** The action returns a future that it has completed, whose own dependents are then due, or null. */
    private record Dependent(Supplier<CompletableFuture<?>> action, Dependent next) {}

    private final OneShot<Outcome<T>> outcome = new OneShot<>();
    /** A stack, since the JDK too runs the latest first. */
    private volatile Dependent dependents;

    public CompletableFuture() {}

    // Making futures

    public static <U> CompletableFuture<U> completedFuture(U value) { return endedWith(Outcome.of(value)); }
    public static <U> CompletableFuture<U> failedFuture(Throwable failure) { return endedWith(failureOf(failure)); }
    public static <U> CompletionStage<U> completedStage(U value) { return completedFuture(value); }
    public static <U> CompletionStage<U> failedStage(Throwable failure) { return failedFuture(failure); }

    private static <U> CompletableFuture<U> endedWith(Outcome<U> ending) {
        CompletableFuture<U> future = new CompletableFuture<>();
        future.outcome.set(ending);
        return future;
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) {
        return supplyAsync(supplier, BackgroundThreads.Tasks.POOL);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
        return new CompletableFuture<U>().completeAsync(supplier, executor);
    }

    public static CompletableFuture<Void> runAsync(Runnable action) {
        return runAsync(action, BackgroundThreads.Tasks.POOL);
    }

    public static CompletableFuture<Void> runAsync(Runnable action, Executor executor) {
        Objects.requireNonNull(action);
        return supplyAsync(() -> {
            action.run();
            return null;
        }, executor);
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
        CompletableFuture<?>[] sources = futures.clone();
        if (sources.length == 0) return completedFuture(null);
        CompletableFuture<Void> all = new CompletableFuture<>();
        AtomicInteger left = new AtomicInteger(sources.length);
        for (CompletableFuture<?> source : sources) {
            source.whenDone(() -> left.decrementAndGet() > 0 ? null : all.settle(() -> {
                for (CompletableFuture<?> ended : sources) valueOf(ended.outcome.peek());
                return null;
            }));
        }
        return all;
    }

    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
        CompletableFuture<Object> any = new CompletableFuture<>();
        for (CompletableFuture<?> source : futures) any.follow(source);
        return any;
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit) {
        return delayedExecutor(delay, unit, BackgroundThreads.Tasks.POOL);
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
        return task -> BackgroundThreads.Timers.schedule(() -> executor.execute(task), delay, unit);
    }

    public Executor defaultExecutor() { return BackgroundThreads.Tasks.POOL; }
    public <U> CompletableFuture<U> newIncompleteFuture() { return new CompletableFuture<>(); }
    public CompletableFuture<T> toCompletableFuture() { return this; }
    public CompletableFuture<T> copy() { return thenApply(value -> value); }
    public CompletionStage<T> minimalCompletionStage() { return copy(); }

    // Completing

    public boolean complete(T value) { return finish(Outcome.of(value)); }
    public boolean completeExceptionally(Throwable failure) { return finish(failureOf(failure)); }

    public boolean cancel(boolean mayInterrupt) {
        return finish(failureOf(new CancellationException())) || isCancelled();
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier) {
        return completeAsync(supplier, defaultExecutor());
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) {
        Objects.requireNonNull(supplier);
        executor.execute(() -> runDependents(settle(supplier)));
        return this;
    }

    public CompletableFuture<T> orTimeout(long time, TimeUnit unit) {
        return unlessDone(() -> completeExceptionally(new TimeoutException()), time, unit);
    }

    public CompletableFuture<T> completeOnTimeout(T value, long time, TimeUnit unit) {
        return unlessDone(() -> complete(value), time, unit);
    }

    private CompletableFuture<T> unlessDone(Runnable action, long time, TimeUnit unit) {
        Future<?> timer = BackgroundThreads.Timers.schedule(action, time, unit);
        whenComplete((value, failure) -> timer.cancel(false));
        return this;
    }

    private static <U> Outcome<U> failureOf(Throwable failure) {
        Objects.requireNonNull(failure);
        return failure instanceof CancellationException reason ? Outcome.cancelled(reason) : Outcome.failed(failure);
    }

    private static CompletionException wrap(Throwable failure) {
        return failure instanceof CompletionException wrapped ? wrapped : new CompletionException(failure);
    }

    /** Passes a failure on to a dependent stage by throwing it. */
    private static <U> U valueOf(Outcome<U> ending) {
        if (ending.failure != null) throw wrap(ending.failure);
        return ending.value;
    }

    private boolean finish(Outcome<T> ending) {
        if (!outcome.set(ending)) return false;
        runDependents(this);
        return true;
    }

    /** Completes this with what the computation gives or throws, and leaves its dependents to the caller. */
    private CompletableFuture<T> settle(Supplier<? extends T> computation) {
        try {
            if (!isDone()) outcome.set(Outcome.of(computation.get()));
        } catch (Throwable failure) {
            outcome.set(Outcome.failed(wrap(failure)));
        }
        return this;
    }

    // Dependents

    private void whenDone(Supplier<CompletableFuture<?>> action) {
        if (isDone()) {
            runDependents(action.get());
            return;
        }
        Dependent top;
        do {
            top = dependents;
        } while (!Vm.compareAndSet(dependents, top, new Dependent(action, top)));
        if (isDone()) runDependents(this);
    }

    /** Depth first, without recursion, since a chain of stages may be very long. */
    private static void runDependents(CompletableFuture<?> completed) {
        if (completed == null || completed.dependents == null) return;
        if (Vm.inTransaction()) {
            Vm.afterCommit(() -> runDependents(completed));
            return;
        }
        Deque<CompletableFuture<?>> due = new ArrayDeque<>();
        for (due.push(completed); !due.isEmpty(); ) {
            CompletableFuture<?> source = due.peek();
            Dependent top = source.dependents;
            if (top == null) {
                due.pop();
            } else if (Vm.compareAndSet(source.dependents, top, top.next)) {
                CompletableFuture<?> next = top.action.get();
                if (next != null) due.push(next);
            }
        }
    }

    private void follow(CompletableFuture<? extends T> source) {
        source.whenDone(() -> settle(() -> valueOf(source.outcome.peek())));
    }

    private CompletableFuture<T> either(CompletionStage<?> other) {
        return (CompletableFuture<T>) anyOf(this, other.toCompletableFuture());
    }

    private <U> CompletableFuture<U> flatten(CompletableFuture<? extends CompletionStage<U>> nested) {
        CompletableFuture<U> flat = newIncompleteFuture();
        nested.whenDone(() -> {
            try {
                CompletableFuture<U> inner = valueOf(nested.outcome.peek()).toCompletableFuture();
                if (inner.isDone()) return flat.settle(() -> valueOf(inner.outcome.peek()));
                flat.follow(inner);
                return null;
            } catch (RuntimeException failure) {
                return flat.settle(() -> valueOf(Outcome.failed(failure)));
            }
        });
        return flat;
    }

    /** The stage that the step gives. `argument` is the caller's function, which must not be null. */
    private <U> CompletableFuture<U> stage(Executor executor, Object argument, Function<Outcome<T>, U> step) {
        Objects.requireNonNull(executor);
        Objects.requireNonNull(argument);
        CompletableFuture<U> next = newIncompleteFuture();
        Supplier<U> computation = () -> step.apply(outcome.peek());
        whenDone(() -> executor == IN_PLACE ? next.settle(computation) : next.dispatch(computation, executor));
        return next;
    }

    private CompletableFuture<T> dispatch(Supplier<T> computation, Executor executor) {
        try {
            completeAsync(computation, executor);
            return null;
        } catch (RuntimeException rejection) {
            return settle(() -> valueOf(Outcome.failed(rejection)));
        }
    }

    // Results

    public boolean isDone() { return outcome.isSet(); }
    public boolean isCancelled() { return Outcome.isCancellation(outcome.peek()); }
    public boolean isCompletedExceptionally() { return isDone() && outcome.peek().failure != null; }
    public T getNow(T ifIncomplete) { return isDone() ? join() : ifIncomplete; }
    public T get() throws InterruptedException, ExecutionException { return report(Outcome.await(outcome)); }

    public T get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        return report(Outcome.await(outcome, unit.toNanos(time)));
    }

    private T report(Outcome<T> ending) throws ExecutionException {
        if (ending.failure instanceof CompletionException wrapped && wrapped.getCause() != null) {
            throw new ExecutionException(wrapped.getCause());
        }
        return ending.report();
    }

    public T join() {
        Outcome<T> ending = outcome.awaitUninterruptibly("CompletableFuture.join");
        if (ending.isCancelled) throw (CancellationException) ending.failure;
        return valueOf(ending);
    }

    public int getNumberOfDependents() {
        int count = 0;
        for (Dependent dependent = dependents; dependent != null; dependent = dependent.next) count++;
        return count;
    }

    public String toString() {
        if (isDone()) return super.toString() + outcome.peek().describeCompletion();
        int count = getNumberOfDependents();
        return super.toString() + (count == 0 ? "[Not completed]" : "[Not completed, " + count + " dependents]");
    }

    // Stages

    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
        return thenApplyAsync(function, IN_PLACE);
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
        return thenApplyAsync(function, defaultExecutor());
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function, Executor executor) {
        return stage(executor, function, ending -> function.apply(valueOf(ending)));
    }

    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) { return thenAcceptAsync(action, IN_PLACE); }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
        return thenAcceptAsync(action, defaultExecutor());
    }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
        Objects.requireNonNull(action);
        return thenApplyAsync(value -> {
            action.accept(value);
            return null;
        }, executor);
    }

    public CompletableFuture<Void> thenRun(Runnable action) { return thenRunAsync(action, IN_PLACE); }

    public CompletableFuture<Void> thenRunAsync(Runnable action) { return thenRunAsync(action, defaultExecutor()); }

    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
        Objects.requireNonNull(action);
        return thenAcceptAsync(value -> action.run(), executor);
    }

    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> function) {
        return thenComposeAsync(function, IN_PLACE);
    }

    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> function) {
        return thenComposeAsync(function, defaultExecutor());
    }

    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function, Executor executor) {
        return flatten(thenApplyAsync(function, executor));
    }

    public <U, V> CompletableFuture<V> thenCombine(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return thenCombineAsync(other, function, IN_PLACE);
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return thenCombineAsync(other, function, defaultExecutor());
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function, Executor executor) {
        Objects.requireNonNull(function);
        CompletableFuture<? extends U> second = other.toCompletableFuture();
        return allOf(this, second).thenApplyAsync(both -> function.apply(join(), second.join()), executor);
    }

    public <U> CompletableFuture<Void> thenAcceptBoth(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return thenAcceptBothAsync(other, action, IN_PLACE);
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return thenAcceptBothAsync(other, action, defaultExecutor());
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action, Executor executor) {
        Objects.requireNonNull(action);
        CompletableFuture<? extends U> second = other.toCompletableFuture();
        return allOf(this, second).thenRunAsync(() -> action.accept(join(), second.join()), executor);
    }

    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
        return runAfterBothAsync(other, action, IN_PLACE);
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
        return runAfterBothAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return allOf(this, other.toCompletableFuture()).thenRunAsync(action, executor);
    }

    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> function) {
        return applyToEitherAsync(other, function, IN_PLACE);
    }

    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function) {
        return applyToEitherAsync(other, function, defaultExecutor());
    }

    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function, Executor executor) {
        return either(other).thenApplyAsync(function, executor);
    }

    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return acceptEitherAsync(other, action, IN_PLACE);
    }

    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return acceptEitherAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> acceptEitherAsync(
            CompletionStage<? extends T> other, Consumer<? super T> action, Executor executor) {
        return either(other).thenAcceptAsync(action, executor);
    }

    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return runAfterEitherAsync(other, action, IN_PLACE);
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return runAfterEitherAsync(other, action, defaultExecutor());
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return either(other).thenRunAsync(action, executor);
    }

    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
        return handleAsync(function, IN_PLACE);
    }

    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function) {
        return handleAsync(function, defaultExecutor());
    }

    public <U> CompletableFuture<U> handleAsync(
            BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
        return stage(executor, function, ending -> function.apply(ending.value, ending.failure));
    }

    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
        return whenCompleteAsync(action, IN_PLACE);
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
        return whenCompleteAsync(action, defaultExecutor());
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
        return stage(executor, action, ending -> {
            try {
                action.accept(ending.value, ending.failure);
            } catch (Throwable failure) {
                if (ending.failure == null) throw failure;
                if (failure != ending.failure) ending.failure.addSuppressed(failure);
            }
            return valueOf(ending);
        });
    }

    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
        return exceptionallyAsync(function, IN_PLACE);
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
        return exceptionallyAsync(function, defaultExecutor());
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function, Executor executor) {
        Objects.requireNonNull(function);
        return handleAsync((value, failure) -> failure == null ? value : function.apply(failure), executor);
    }

    public CompletableFuture<T> exceptionallyCompose(Function<Throwable, ? extends CompletionStage<T>> function) {
        return exceptionallyComposeAsync(function, IN_PLACE);
    }

    public CompletableFuture<T> exceptionallyComposeAsync(Function<Throwable, ? extends CompletionStage<T>> function) {
        return exceptionallyComposeAsync(function, defaultExecutor());
    }

    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function, Executor executor) {
        Objects.requireNonNull(function);
        return flatten(handleAsync((value, failure) -> failure == null ? this : function.apply(failure), executor));
    }
}
