// Corners of the grammar: annotated types, receivers, explicit type arguments and contextual keywords.
import java.lang.annotation.*;
import java.util.function.*;;

class Main {
    @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER,}) @interface T { int[] value() default {,}; }
    sealed interface Shape permits Open {}
    static non-sealed class Open implements Shape { <X> Open(X x) {} Open() { <String>this("x"); } };
    enum Trailing { A, B, ; }
    static class List<X> { static <X> List<X> of() { return null; } }
    interface Map { record Entry<K, V>(K getKey, V getValue) {} }
    enum Bare { , }
    class Inner<@T X> { Inner(Main Main.this) {} String name() { return "inner"; } }

    <X> @T List<@T(1) ? extends @T X> annotated(@T Main this, java.lang.@T String @T [] @T ... rest) { return null; }
    static int legacy(int a[], int[] b[])[] { return new int[] {a.length, b.length,}; }

    public static void main(String... args) {
        int record = 1, sealed = 2, non = 3, var = 4, permits = 5, yield = 6, module = 7;
        record++;
        yield = non-sealed;
        yield++;
        System.out.println(record + sealed + var + permits + yield + module);
        boolean less = record < sealed, greater = var > permits, both[] = {record < var, var > record};
        List<List<List<String>>>deep=List.of();
        var shifted = -1 >>> 28 >> 1;
        shifted >>>= 1;
        System.out.println(less + " " + greater + " " + both[1] + " " + deep + " " + shifted + (record) + (int) +(char) -1);
        Function<Map.Entry<String, int[]>, String> key = Map.Entry<String, int[]>::getKey;
        Supplier<List<String>> empty = List::<String>of;
        BinaryOperator<Integer> add = (final var a, @Deprecated var b) -> a + b;
        System.out.println(key.apply(new Map.Entry<>("k", legacy(new int[1], new int[2][]))) + empty.get() + add.apply(1, 2));
        System.out.println(new Main().new Inner<String>().name() + new <Integer>Open(1).getClass().getSimpleName());
        System.out.println(new int[] {1, 2}[1] + " " + int[].class.getName() + " " + void.class + Bare.values().length);
        final int one = 1;
        System.out.println(switch (Trailing.B) { case A -> 0; case B -> switch (one) { case (one) -> 1; default -> 2; }; });
        System.out.println(switch (record) { case one > 0 ? 2 : one: yield (int) 1e1; default: yield -1; });
        System.out.println("""
            a\
              b \s
            \"""\\
            """ + '\'' + "\0\18".length() + .5f + 1.e1 + 0x.8p1);
    }
}
