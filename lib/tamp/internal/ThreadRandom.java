package tamp.internal;

/** SplitMix64 with a state for each thread that no transaction logs, so that drawing a number causes no conflict. */
public final class ThreadRandom {
    public static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private ThreadRandom() {}

    public static long nextLong() {
        ThreadBase thread = Vm.currentThread();
        if (thread.randomState == 0) {
            long identity = (long) Vm.identityHash(thread) << 32;
            thread.randomState = mix(Vm.nanoTime()) + mix(Vm.currentTimeMillis() ^ identity);
        }
        return mix(thread.randomState += GOLDEN_GAMMA);
    }

    public static long mix(long bits) {
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }
}
