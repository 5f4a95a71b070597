import java.io.*;
import java.lang.reflect.*;
import java.util.Arrays;

class Constructors {
    interface Step { Object run() throws Throwable; }

    static void show(Step step) {
        try {
            System.out.println(step.run());
        } catch (Throwable e) {
            System.out.println(e + (e.getCause() == null ? "" : " <- " + e.getCause()));
        }
    }

    public record Point(long x, double y, String label) {}
    enum Colour { RED }
    abstract static class Shape {}
    class Inner { public String toString() { return "inner"; } }

    static class Loud {
        static { System.out.println("initializing Loud"); }
        public Loud() {}
        private Loud(char c, int[] more) {}
        public String toString() { return "loud"; }
    }

    static class Failing {
        Failing() throws IOException { throw new IOException("from the constructor"); }
    }

    static class Broken {
        static int value = Integer.parseInt("x");
    }

    static class Saved implements Serializable {
        @Serial
        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeInt(1);
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            if (in.readObject() == null) throw new InvalidObjectException("empty");
        }
    }

    public static void main(String[] args) throws Exception {
        class Local { public String toString() { return "local"; } }

        show(() -> Loud.class.getConstructor());
        show(() -> Class.forName("Constructors$Loud"));
        show(() -> Class.forName("Constructors$Loud").newInstance());
        show(() -> Class.forName("Constructors.Loud"));
        show(() -> Class.forName("int"));
        show(() -> Class.forName("java.lang.String") + " " + Class.forName("[[I") + " " + Class.forName("[LHidden;"));
        show(() -> Class.forName("Constructors$Broken"));
        show(() -> Arrays.stream(Loud.class.getDeclaredConstructors()).map(String::valueOf).sorted().toList());
        show(() -> Loud.class.getConstructors().length + " " + Loud.class.getConstructor().equals(Loud.class.getConstructor()));
        show(() -> Loud.class.getConstructor(char.class, int[].class));
        show(() -> Loud.class.getDeclaredConstructor(char.class, int[].class).newInstance('c', null));

        Constructor<Point> point = Point.class.getConstructor(long.class, double.class, String.class);
        show(() -> point.getName() + " " + point.getParameterCount() + Arrays.toString(point.getParameterTypes()));
        show(() -> point.newInstance(1L, 2.0, "exact") + " " + point.newInstance('a', (byte) 2, null));
        show(() -> point.newInstance(1.0, 2.0, ""));
        show(() -> point.newInstance(1, 2, 3));
        show(() -> point.newInstance(1, 2));

        show(() -> Failing.class.getDeclaredConstructor().newInstance());
        show(() -> Failing.class.newInstance());
        show(() -> Point.class.newInstance());
        show(() -> Shape.class.getDeclaredConstructor().newInstance());
        show(() -> Step.class.getDeclaredConstructor());
        show(() -> Colour.class.getDeclaredConstructors()[0].newInstance("BLUE", 1));
        show(() -> Inner.class.getDeclaredConstructor(Constructors.class).newInstance(new Constructors()));
        show(() -> Local.class.getDeclaredConstructor().newInstance());
        Constructor<Hidden> hidden = Hidden.class.getDeclaredConstructor();
        show(() -> hidden.newInstance());
        hidden.setAccessible(true);
        show(() -> hidden.newInstance().getClass() == hidden.getDeclaringClass());
        for (Class<?> type : new Class<?>[] {Point.class, Shape.class, Step.class, Colour.class, Local.class, int[].class}) {
            show(() -> Modifier.toString(type.getModifiers()) + "|" + type.getEnclosingClass() + "|" + type.getDeclaringClass());
        }
    }
}

class Hidden {
    private Hidden() {}
}
