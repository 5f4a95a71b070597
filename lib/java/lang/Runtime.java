package java.lang;

import tamp.internal.ShutdownHooks;
import tamp.internal.Vm;

public class Runtime {
    private static final Runtime INSTANCE = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() { return INSTANCE; }

    public int availableProcessors() { return Vm.processorCount(); }
    public long maxMemory() { return Vm.maxMemory(); }
    public long totalMemory() { return Vm.maxMemory(); }
    public long freeMemory() { return Math.max(0, Vm.maxMemory() - Vm.usedMemory()); }
    public void gc() { Vm.collectGarbage(); }
    public void exit(int status) { System.exit(status); }
    public void addShutdownHook(Thread hook) { ShutdownHooks.add(hook); }
    public boolean removeShutdownHook(Thread hook) { return ShutdownHooks.remove(hook); }

    public void halt(int status) {
        Vm.requireIrrevocable("Runtime.halt");
        Vm.halt(status);
    }
}
