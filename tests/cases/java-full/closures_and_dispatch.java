// A lambda's object answers every method of its interfaces, whatever their erasures.
import java.util.function.*;

class Main {
    interface Source<T> { T get(); default String show() { return "<" + get() + ">"; } }
    interface Text extends Source<String> { String get(); }
    interface Sink<T> { void take(T value); }
    interface TextSink { void take(String value); }
    interface BothSinks extends Sink<String>, TextSink {}
    interface IntSink extends Sink<Integer> { default void take(Integer boxed) { put(boxed); } void put(int value); }
    interface Reabstracted extends IntSink { void take(Integer boxed); default void put(int value) { take(-value); } }
    interface Marked { default String mark() { return "marked"; } }
    interface Order { int compare(String a, String b); boolean equals(Object other); }
    interface Named { String name(); }

    static class Holder<T> { T value; public T name() { return value; } public String toString() { return "holder"; } }
    static class Inherits extends Holder<String> implements Named {
        Supplier<String> parent() { return super::toString; }
        public String toString() { return "inherits"; }
    }

    static Runnable constant() { return () -> {}; }
    static int count(Object... all) { return all.length; }
    static <T extends Object & Named> String nameOf(T named) { Function<T, String> f = T::name; return f.apply(named); }

    public static void main(String[] args) {
        Text text = () -> "text";
        System.out.println(((Source<String>) text).get() + text.show());
        BothSinks both = System.out::println;
        ((Sink<String>) both).take("as sink");
        ((TextSink) both).take("as text sink");
        Sink<Integer> viaDefault = (IntSink) value -> System.out.println("put " + value);
        viaDefault.take(1);
        IntSink again = (Reabstracted) boxed -> System.out.println("took " + boxed);
        again.put(2);
        Object marked = (Runnable & Marked) () -> System.out.println("ran");
        ((Runnable) marked).run();
        Order order = (a, b) -> 0;
        System.out.println(((Marked) marked).mark() + " " + order.equals(order) + " " + (constant() == constant()));

        Inherits inherits = new Inherits();
        inherits.value = "bridged";
        System.out.println(nameOf(inherits) + " " + inherits.parent().get());
        Holder<Short> number = new Holder<>();
        number.value = 65;
        LongSupplier widened = number::name;
        BiFunction<String, Integer, Object> packed = Main::count;
        UnaryOperator<int[]> copy = int[]::clone;
        Function<Integer, long[][]> rows = long[][]::new;
        System.out.println(widened.getAsLong() + " " + packed.apply("", 0) + " " + copy.apply(new int[] {3})[0]
                + " " + rows.apply(4).length);
    }
}
