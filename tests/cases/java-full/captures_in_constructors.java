// Captured variables and enclosing instances are usable before and during the superclass's constructor.
import java.util.function.*;

class Main {
    String name = "outer";

    static abstract class Early {
        Early() { System.out.println("early " + describe()); }
        Early(Supplier<String> source) { System.out.println("given " + source.get()); }
        abstract String describe();
    }

    class Inner extends Early {
        Inner() { this(() -> name + "!"); }
        Inner(Supplier<String> source) { super(source); }
        Inner(int n) { super(new Supplier<>() { public String get() { return name + n; } }); }
        String describe() { return name; }

        class Deeper { String both() { return name + describe(); } }
    }

    static class Outside extends Inner {
        Outside(Main main) { main.super(7); }
    }

    void run(int x, long y) {
        class Local extends Early {
            final IntSupplier viaField = () -> x + 1;
            { int n = x; System.out.println("block " + n); }
            Local() { this(2); }
            Local(int n) { System.out.println("n " + n); }
            String describe() { return name + x; }
            Local again() { return new Local(3); }
            class Member { long sum() { return x + y; } }
        }
        class Derived extends Local {
            String describe() { int x = -1; return super.describe() + y + x; }
        }
        Supplier<Local> maker = Derived::new;
        IntFunction<Supplier<Local>> nested = n -> () -> new Local(n) { String describe() { return "anonymous" + n; } };
        System.out.println(maker.get().again().viaField.getAsInt());
        System.out.println(nested.apply(9).get().new Member().sum());
    }

    public static void main(String[] args) {
        Main main = new Main();
        System.out.println(main.new Inner().new Deeper().both());
        new Outside(main);
        System.out.println(main.new Inner(1) { String describe() { return "!" + args.length; } }.describe());
        main.run(4, 50L);
        try {
            Main none = null;
            none.new Inner(Integer.parseInt("not evaluated"));
        } catch (NullPointerException e) {
            System.out.println("no outer instance");
        }
    }
}
