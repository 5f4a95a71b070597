// CompletableFuture: stages, the wrapping of failures, and long chains.
import java.util.*;
import java.util.concurrent.*;

class Main {
    interface Action {
        void run() throws Exception;
    }

    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static CompletableFuture<Integer> done(int value) { return CompletableFuture.completedFuture(value); }
    static CompletableFuture<Integer> failed() { return CompletableFuture.failedFuture(new ArithmeticException("x")); }
    static CompletableFuture<Integer> pending() { return new CompletableFuture<>(); }

    static void stages() throws Exception {
        show(CompletableFuture.supplyAsync(() -> 2).thenApplyAsync(n -> n * 3).thenApply(Object::toString).get());
        show(done(1).thenCombine(done(2), Integer::sum).thenCompose(n -> done(n + 1)).join());
        show(done(1).thenComposeAsync(n -> CompletableFuture.supplyAsync(() -> "n" + n)).join());
        done(1).thenAccept(Main::show).thenRun(() -> show("ran")).runAfterBoth(done(2), () -> show("both"));
        done(1).thenAcceptBothAsync(done(2), (a, b) -> show(a, b), Runnable::run);
        pending().acceptEither(done(3), Main::show).runAfterEither(pending(), () -> show("either"));
        show(done(1).applyToEither(done(2), n -> -n).join(), CompletableFuture.anyOf(pending(), done(4)).join());
        show(CompletableFuture.allOf().isDone(), CompletableFuture.allOf(done(1), pending()).isDone());
        show(CompletableFuture.runAsync(() -> {}).join(), pending().getNow(5), done(1).copy().getNow(5));
        CompletableFuture<Integer> source = pending();
        source.thenRun(() -> show("first")).thenRun(() -> show("after first"));
        source.thenRun(() -> show("second"));
        show(source.getNumberOfDependents(), source.complete(1), source.complete(2), source.join());
        List<CompletableFuture<Integer>> parts = List.of(done(1), CompletableFuture.supplyAsync(() -> 2));
        show(CompletableFuture.allOf(parts.toArray(new CompletableFuture[0]))
                .thenApply(all -> parts.stream().map(CompletableFuture::join).toList()).join());
    }

    static void failures() throws Exception {
        fails(failed()::get);
        fails(failed()::join);
        fails(failed().thenApply(n -> n)::get);
        fails(done(0).thenCompose(n -> failed())::join);
        fails(done(0).thenCombine(failed(), Integer::sum)::join);
        fails(done(0).whenComplete((n, e) -> show(1 / n))::join);
        fails(done(0).thenRunAsync(() -> {}, task -> { throw new RejectedExecutionException(); })::join);
        show(failed().handle((n, e) -> e).join(), failed().thenApply(n -> n).handleAsync((n, e) -> e).join());
        show(failed().exceptionally(e -> 7).join(), failed().exceptionallyCompose(e -> done(8)).join());
        show(done(1).exceptionallyCompose(e -> done(8)).join(),
                failed().whenComplete(Main::show).isCompletedExceptionally());
        CompletableFuture<Integer> cancelled = pending(), dependent = cancelled.thenApply(n -> n);
        show(cancelled.cancel(true), cancelled.isCancelled(), dependent.isCancelled());
        fails(cancelled::join);
        fails(dependent::get);
    }

    static void time() throws Exception {
        fails(() -> pending().get(1, TimeUnit.MILLISECONDS));
        fails(pending().orTimeout(1, TimeUnit.MILLISECONDS)::get);
        show(pending().completeOnTimeout(9, 1, TimeUnit.MILLISECONDS).join());
        show(pending().completeAsync(() -> 3, CompletableFuture.delayedExecutor(1, TimeUnit.MILLISECONDS)).join());
    }

    static void longChain() throws Exception {
        CompletableFuture<Integer> start = pending(), end = start;
        for (int i = 0; i < 20_000; i++) end = end.thenApply(n -> n + 1).thenCompose(Main::done);
        start.complete(0);
        show(end.join());
    }

    public static void main(String[] args) throws Exception {
        stages();
        failures();
        time();
        longChain();
    }
}
