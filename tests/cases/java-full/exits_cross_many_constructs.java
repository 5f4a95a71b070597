// Each jump runs the exit code of exactly the constructs that it leaves, outside their own handlers.
class Main {
    static final Object LOCK = new Object();

    record Door(String name, boolean jams) implements AutoCloseable {
        public void close() {
            System.out.print("close " + name + "; ");
            if (jams) throw new IllegalStateException(name);
        }
    }

    static synchronized int leave(int how) {
        outer:
        for (int round = 0; round < 2; round++) {
            try (Door a = new Door("a", how == 4); Door none = null) {
                synchronized (LOCK) {
                    try {
                        if (how == 0) continue outer;
                        if (how == 1) break outer;
                        if (how == 3) throw new ArithmeticException();
                        return how;
                    } catch (IllegalStateException e) {
                        System.out.print("wrong handler; ");
                    } finally {
                        for (int i = 0; ; i++) if (i == 1) break;
                        System.out.print("finally " + Thread.holdsLock(LOCK) + "; ");
                    }
                }
            } catch (IllegalStateException | ArithmeticException e) {
                System.out.print(e.getClass().getSimpleName() + " " + Thread.holdsLock(LOCK) + "; ");
                break;
            }
        }
        return -1;
    }

    static String yielded(int n) {
        return "[" + switch (n) {
            case 0: try { yield "try"; } finally { System.out.print("finally "); }
            case 1: try { yield "" + 1 / (n - 1); } catch (ArithmeticException e) { yield "caught"; }
            default: try { throw new Error(); } finally { yield "overridden"; }
        } + "]";
    }

    public static void main(String[] args) {
        for (int how = 0; how < 5; how++) System.out.println(leave(how) + " " + Thread.holdsLock(Main.class));
        for (int n = 0; n < 3; n++) System.out.println(yielded(n));
        try (Door first = new Door("first", true); Door second = new Door("second", true)) {
            // Only the doors throw.
        } catch (Throwable e) {
            System.out.println(e.getMessage() + " " + e.getSuppressed()[0].getMessage());
        }
    }
}
