package java.lang;

import java.io.PrintStream;
import java.util.Objects;
import tamp.internal.Boot;
import tamp.internal.ConsoleStream;
import tamp.internal.SystemProperties;
import tamp.internal.Vm;

public final class System {
    // Not final, since setOut and setErr are plain Java.
    public static PrintStream out = new ConsoleStream(ConsoleStream.OUTPUT);
    public static PrintStream err = new ConsoleStream(ConsoleStream.ERROR);

    private System() {}

    public static void setOut(PrintStream stream) { out = stream; }
    public static void setErr(PrintStream stream) { err = stream; }
    public static long currentTimeMillis() { return Vm.currentTimeMillis(); }
    public static long nanoTime() { return Vm.nanoTime(); }
    public static int identityHashCode(Object object) { return object == null ? 0 : Vm.identityHash(object); }
    public static String lineSeparator() { return "\n"; }
    public static void gc() { Vm.collectGarbage(); }
    public static String getenv(String name) { return Vm.environmentVariable(Objects.requireNonNull(name)); }
    public static String getProperty(String key) { return SystemProperties.get(key); }
    public static String clearProperty(String key) { return SystemProperties.put(key, null); }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return SystemProperties.put(key, Objects.requireNonNull(value));
    }

    public static void arraycopy(Object source, int from, Object target, int to, int count) {
        Vm.copyArray(source, from, target, to, count);
    }

    public static void exit(int status) {
        Vm.requireIrrevocable("System.exit");
        Boot.shutDown();
        Vm.halt(status);
    }
}
