// Overloads that differ in a functional interface, or that are given generic calls (JLS 15.12.2.5).
import java.util.function.*;

public class Main {
    static String f(Supplier<Integer> s) { return "boxed"; }
    static String f(IntSupplier s) { return "int"; }
    static String f(Runnable r) { return "void"; }

    static String g(Function<String, Object> f) { return "function"; }
    static String g(BiFunction<String, String, Object> f) { return "two"; }

    static String h(long x) { return "long"; }
    static String h(Object x) { return "Object"; }
    static <T extends CharSequence> String h(T x) { return "CharSequence"; }

    static String v(Object... all) { return "objects " + (all == null ? null : all.length); }
    static String v(String first, String... rest) { return "strings " + rest.length; }

    static <T> T id(T value) { return value; }
    @SafeVarargs static <T> String arrayOf(T... all) { return all.getClass().getSimpleName(); }
    static int primitive() { return 1; }
    static Integer box() { return 1; }
    static void nothing() {}

    public static void main(String[] args) {
        System.out.println(f(() -> 1) + f(() -> box()) + f(() -> nothing()) + f(() -> id(1)) + f(() -> {}));
        System.out.println(f(Main::primitive) + f(Main::box) + f(Main::nothing));
        System.out.println(g(s -> s) + g((s, t) -> t) + g(String::trim) + g(String::concat));
        System.out.println(h(1) + h(box()) + h(id(1)) + h(id("")) + h(args.length > 0 ? 1 : 'c') + h(1f));
        System.out.println(v() + v(1, "") + v((Object[]) args) + v((Object) args) + v((Object[]) null));
        System.out.println(arrayOf("", "") + arrayOf(1, 2.0) + arrayOf() + arrayOf(new int[0]) + arrayOf(id(1)));
        long widened = id(1);
        double chosen = args.length == 0 ? id(1) : id(2.5f);
        Byte narrowed = args.length == 0 ? 1 : id(null);
        System.out.println(widened + " " + chosen + " " + narrowed);
    }
}
