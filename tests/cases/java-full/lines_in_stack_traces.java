// Frames carry the line of the call or the initializer, and glue has no frame.
import java.util.function.*;

class Main {
    static int zero = 0;
    int field = 1 / zero;

    Main self() { return this; }
    static void fail() { throw new IllegalStateException(); }

    static void show(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            for (StackTraceElement frame : e.getStackTrace()) {
                String name = frame.getMethodName();
                System.out.print((name.startsWith("lambda$main$") ? "lambda" : name) + ":" + frame.getLineNumber() + " ");
            }
            System.out.println();
        }
    }

    public static void main(String[] args) {
        show(Main::fail);
        show(Main::new);
        show(() -> {
            Main none = null;
            none
                .self()
                .self();
        });
        show(() -> {
            try {
                zero = 0;
            } finally {
                fail();
            }
        });
    }
}
