// A method may come to implement another only as seen from a subclass.
import java.util.function.*;

public class Main {
    interface Sink<T> { String take(T value); }
    static class Plain { public String take(String value) { return "plain " + value; } }
    static class Joined extends Plain implements Sink<String> {}

    static abstract class Open<C extends Number> implements Sink<Integer> { public String take(C value) { return "open " + value; } }
    static class Closed extends Open<Integer> {}

    interface Top { default String who() { return "top"; } }
    interface Left extends Top {}
    interface Right extends Top { default String who() { return "right of " + Top.super.who(); } }
    static class Both implements Left, Right {}
    static class Root implements Right {}
    static class Leaf extends Root implements Top {}

    interface Wide { Object get(); }
    interface Narrow { String get(); }
    interface Merged extends Wide, Narrow {}

    static <T extends Object & Narrow & Top> String both(T value) {
        Supplier<String> bound = value::who;
        Function<T, String> unbound = T::get;
        return bound.get() + unbound.apply(value);
    }

    public static void main(String[] args) {
        Sink<String> joined = new Joined();
        Sink<Integer> closed = new Closed();
        System.out.println(joined.take("a") + ", " + closed.take(1));
        System.out.println(((Top) new Both()).who() + ", " + ((Top) new Leaf()).who());
        Merged merged = () -> "merged";
        System.out.println(((Wide) merged).get() + " " + merged.get().length());
        var mixed = (Narrow & Top) () -> "!";
        System.out.println(both(mixed) + mixed.who());
    }
}
