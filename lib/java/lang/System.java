package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import tamp.internal.Boot;
import tamp.internal.ConsoleStream;
import tamp.internal.Posix;
import tamp.internal.StandardInput;
import tamp.internal.SystemProperties;
import tamp.internal.Vm;

/** Holds System.in apart, so that a program without input loads none of it. Reads go to StandardInput.current(). */
interface SystemIn {
    InputStream in = null;
}

public final class System implements SystemIn {
    // Not final, since setOut and setErr are plain Java.
    public static PrintStream out = new ConsoleStream(ConsoleStream.OUTPUT);
    public static PrintStream err = new ConsoleStream(ConsoleStream.ERROR);

    private System() {}

    public static void setIn(InputStream stream) { StandardInput.replace(stream); }
    public static void setOut(PrintStream stream) { out = stream; }
    public static void setErr(PrintStream stream) { err = stream; }
    public static long currentTimeMillis() { return Vm.currentTimeMillis(); }
    public static long nanoTime() { return Vm.nanoTime(); }
    public static int identityHashCode(Object object) { return object == null ? 0 : Vm.identityHash(object); }
    public static String lineSeparator() { return "\n"; }
    public static void gc() { Vm.collectGarbage(); }
    public static String getenv(String name) { return Vm.environmentVariable(Objects.requireNonNull(name)); }
    public static Properties getProperties() { return SystemProperties.all(); }
    public static String getProperty(String key) { return SystemProperties.get(key); }
    public static String clearProperty(String key) { return SystemProperties.put(key, null); }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return SystemProperties.put(key, Objects.requireNonNull(value));
    }

    public static Map<String, String> getenv() {
        Map<String, String> variables = new HashMap<>();
        String entry;
        for (int i = 0; (entry = Posix.environmentEntry(i)) != null; i++) {
            int equals = entry.indexOf('=');
            if (equals >= 0) variables.putIfAbsent(entry.substring(0, equals), entry.substring(equals + 1));
        }
        return Collections.unmodifiableMap(variables);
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
