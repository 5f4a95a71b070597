// Traces fold shared frames and survive cycles; a cause is set only once.
import java.util.function.Supplier;

class Main {
    static Throwable framed(Throwable throwable, String... methods) {
        StackTraceElement[] frames = new StackTraceElement[methods.length];
        for (int i = 0; i < frames.length; i++) frames[i] = new StackTraceElement("App", methods[i], "App.java", 7);
        throwable.setStackTrace(frames);
        return throwable;
    }

    public static void main(String[] args) {
        Throwable root = framed(new Error(), "deep", "main");
        Throwable top = framed(new IllegalStateException("top", root), "main");
        top.addSuppressed(framed(new Exception(new String("closing")), "close", "main"));
        root.initCause(top);
        top.printStackTrace(System.out);
        print(new RuntimeException(root).getMessage(), new AssertionError(root).getCause(), new AssertionError(1.5));
        print(new ArrayIndexOutOfBoundsException(3), new ExceptionInInitializerError(root), top.getSuppressed().length);
        Throwable quiet = new Throwable("quiet", null, false, false) {};
        quiet.addSuppressed(root);
        print(quiet.getSuppressed().length, quiet.fillInStackTrace().getStackTrace().length);
        print(new Exception().getStackTrace()[0].getMethodName(), new StackTraceElement("A", "b", null, 1));
        show(() -> top.initCause(null));
        show(() -> quiet.initCause(root));
    }

    static void show(Supplier<Object> call) {
        try {
            System.out.println(call.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append('[').append(value).append(']');
        System.out.println(line);
    }
}
