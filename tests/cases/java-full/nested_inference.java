// Type arguments that flow between nested generic calls, lambdas and method references.
import java.util.function.*;

public class Main {
    record Pair<A, B>(A first, B second) {}

    record Box<T>(T value) {
        <R> Box<R> map(Function<? super T, ? extends R> f) { return new Box<>(f.apply(value)); }
        <R> Box<R> flatMap(Function<? super T, ? extends Box<? extends R>> f) { return new Box<>(f.apply(value).value()); }
        <A, R> R fold(Folder<? super T, A, R> folder) { return folder.finish.apply(folder.start.apply(value)); }
    }

    record Folder<T, A, R>(Function<T, A> start, Function<A, R> finish) {}

    static <T, K> Folder<T, ?, Pair<K, T>> keyed(Function<? super T, ? extends K> key) {
        return new Folder<T, T, Pair<K, T>>(t -> t, t -> new Pair<>(key.apply(t), t));
    }

    static <T, A, R, S> Folder<T, A, S> then(Folder<T, A, R> first, Function<R, S> after) {
        return new Folder<>(first.start, first.finish.andThen(after));
    }

    static <A, B, C> C backwards(Function<B, C> second, Function<A, B> first, A input) {
        return second.apply(first.apply(input));
    }

    interface Action<E extends Exception> { void run() throws E; }
    static <E extends Exception> void perform(Action<E> action) throws E { action.run(); }

    public static void main(String[] args) {
        Box<String> box = new Box<>("four");
        System.out.println(box.fold(then(keyed(s -> s.length()), pair -> pair.first() + pair.second().length())) + 1);
        System.out.println(box.flatMap(s -> new Box<>(s).map(String::length)).map(n -> n * 2).value());
        System.out.println(box.map(Box::new).map(Box::value).map(Object::getClass).map(Class::getSimpleName).value());
        System.out.println(box.map(s -> new Object() { int size = s.length(); }).map(o -> o.size).value());
        System.out.println(box.map(s -> s.isEmpty() ? 1 : s).map(o -> o instanceof Comparable<?>).value());
        System.out.println(box.map(s -> switch (s) { case "four" -> 4; default -> 0.5; }).value().doubleValue());
        System.out.println(backwards(n -> n + 1, s -> s.length(), "abc").intValue());
        perform(() -> System.out.println("throws nothing"));
        try {
            perform(() -> { throw new InterruptedException("inferred"); });
        } catch (InterruptedException e) {
            System.out.println(e.getMessage());
        }
    }
}
