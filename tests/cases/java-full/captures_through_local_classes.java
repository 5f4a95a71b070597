// What a local class captures is needed wherever it is instantiated or extended, even before its body ends.
import java.util.function.*;

public class Main {
    String name = "outer";

    static class Base {
        final Supplier<String> supplier;
        Base(Supplier<String> supplier) { this.supplier = supplier; }
    }

    class InArguments extends Base {
        InArguments(int n) { super(() -> name + n); }
        InArguments(String s) {
            super(new Supplier<>() {
                public String get() { return name + s; }
            });
        }
    }

    void run(int a, long b) {
        class Counter {
            Supplier<Counter> again() { return Counter::new; }
            Counter next() { return ((Supplier<Counter>) () -> new Counter()).get(); }
            class Part { String show() { return name + b; } }
            String show() { return a + new Part().show(); }
        }
        class Sub extends Counter {}
        class User { String show() { return new Sub() {}.next().again().get().show(); } }
        Supplier<Supplier<User>> nested = () -> User::new;
        System.out.println(nested.get().get().show());
        System.out.println(new Counter().new Part().show());
    }

    public static void main(String[] args) {
        Main main = new Main();
        main.run(1, 2);
        System.out.println(main.new InArguments(3).supplier.get() + " " + main.new InArguments("!").supplier.get());
    }
}
