package java.lang;

import tamp.internal.StandardInput;
import tamp.internal.Vm;

/** Console calls for compact source files, as in Java 25. */
public final class IO {
    private IO() {}

    public static void print(Object object) { System.out.print(object); }
    public static void println(Object object) { System.out.println(object); }
    public static void println() { System.out.println(); }

    /** Null at the end of the input. */
    public static String readln() {
        Vm.requireIrrevocable("Reading input with IO.readln");
        return StandardInput.readLine();
    }

    public static String readln(String prompt) {
        Vm.requireIrrevocable("Reading input with IO.readln");
        print(prompt);
        System.out.flush();
        return readln();
    }
}
