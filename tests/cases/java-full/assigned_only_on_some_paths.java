// Programs that definite assignment accepts only by its finer rules.
class Main {
    static final int LIMIT;
    final int size;

    static {
        int found;
        search: {
            for (int i = 0; ; i++) {
                if (i * i > 50) { found = i; break search; }
            }
        }
        LIMIT = found;
    }

    Main(boolean small) {
        if (small) { size = 1; return; }
        try { System.out.print("large "); } finally { this.size = 2; }
    }

    public static void main(String[] args) {
        boolean yes = args.length == 0;
        int a, b, c, d, e, never;
        if (yes && (a = 1) > 0) System.out.println(a);
        if (!(!yes || (b = 2) < 0)) System.out.println(b);
        if (yes ? (c = 3) > 0 : false) System.out.println(c);
        if (switch (args.length) { case 0 -> yes && (d = 4) > 0; default -> false; }) System.out.println(d);
        if (false && never > 0 || false) System.out.println(never);
        boolean value = true || never > 0;
        int chosen = true ? 5 : never;
        do {
            try { break; } finally { e = 6; }
        } while (true);
        System.out.println(value + " " + chosen + " " + e + " " + LIMIT);

        final int once;
        while (true) {
            if (yes) { once = 7; break; }
        }
        int effectivelyFinal;
        switch (once) {
            case 1: int shared = 0;
            case 7: shared = 8; effectivelyFinal = shared; break;
            default: throw new IllegalStateException();
        }
        Runnable show = () -> System.out.println(once + effectivelyFinal);
        show.run();
        System.out.println(new Main(true).size + " " + new Main(false).size);
    }
}
