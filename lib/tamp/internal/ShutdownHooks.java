package tamp.internal;

import java.util.Objects;

/** Boot knows this only as a Runnable, so that programs without hooks compile none of it. */
public final class ShutdownHooks implements Runnable {
    private static final ShutdownHooks INSTANCE = new ShutdownHooks();

    /** Null once the shutdown has begun. */
    private static Thread[] hooks = new Thread[0];

    private static volatile Runnable lastAction;

    private ShutdownHooks() {}

    /** The one action that runs after all the hooks have ended. */
    public static void finishWith(Runnable action) {
        lastAction = action;
        Boot.shutdownHooks = INSTANCE;
    }

    public static synchronized void add(Thread hook) {
        if (indexOf(hook) >= 0) throw new IllegalArgumentException("Hook previously registered");
        if (hook.isAlive()) throw new IllegalArgumentException("Hook already running");
        Thread[] longer = new Thread[hooks.length + 1];
        Vm.copyArray(hooks, 0, longer, 0, hooks.length);
        longer[hooks.length] = hook;
        hooks = longer;
        Boot.shutdownHooks = INSTANCE;
    }

    public static synchronized boolean remove(Thread hook) {
        int index = indexOf(Objects.requireNonNull(hook));
        if (index < 0) return false;
        Thread[] shorter = new Thread[hooks.length - 1];
        Vm.copyArray(hooks, 0, shorter, 0, index);
        Vm.copyArray(hooks, index + 1, shorter, index, shorter.length - index);
        hooks = shorter;
        return true;
    }

    /** Synchronized, so that a second caller cannot halt the process while the hooks run. */
    @Override
    public synchronized void run() {
        Thread[] taken = take();
        if (taken == null) return;
        for (Thread hook : taken) {
            if (!LifeCycle.hasStarted(hook)) hook.start();
        }
        for (Thread hook : taken) awaitEnd(hook);
        if (lastAction != null) lastAction.run();
    }

    private static synchronized Thread[] take() {
        Thread[] taken = hooks;
        hooks = null;
        return taken;
    }

    private static int indexOf(Thread hook) {
        if (hooks == null) throw new IllegalStateException("Shutdown in progress");
        int index = hooks.length - 1;
        while (index >= 0 && hooks[index] != hook) index--;
        return index;
    }

    private static void awaitEnd(Thread hook) {
        while (hook.isAlive()) {
            try {
                hook.join();
            } catch (InterruptedException ignored) {
                // An interrupt does not cut a shutdown short.
            }
        }
    }
}
