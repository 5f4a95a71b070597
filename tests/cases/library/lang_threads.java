// Threads inherit locals, park, report uncaught exceptions and run as shutdown hooks.
import java.util.concurrent.locks.LockSupport;

class Main {
    public static void main(String[] args) throws InterruptedException {
        ThreadLocal<String> own = ThreadLocal.withInitial(() -> "fresh");
        ThreadLocal<String> passed = new InheritableThreadLocal<>();
        own.set("main's");
        passed.set("inherited");
        Thread child = new Thread(() -> {
            LockSupport.park();
            print(own.get(), passed.get());
            throw new IllegalStateException("lost");
        });
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> print(thread.getName(), e));
        passed.remove();
        print(child, child.getState(), child.isDaemon(), passed.get());
        child.start();
        LockSupport.unpark(child);
        child.join();
        print(child, child.getState(), own.get());
        Thread.currentThread().interrupt();
        try {
            Thread.sleep(0);
        } catch (InterruptedException e) {
            print(e, Thread.interrupted());
        }
        Thread dropped = new Thread(() -> print("dropped"));
        Runtime.getRuntime().addShutdownHook(dropped);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> print("hook")));
        print(Runtime.getRuntime().removeShutdownHook(dropped), Runtime.getRuntime().removeShutdownHook(dropped));
    }

    static void print(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append('[').append(value).append(']');
        System.out.println(line);
    }
}
