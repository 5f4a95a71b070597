package java.util.concurrent;

public class ForkJoinWorkerThread extends Thread {
    private final ForkJoinPool pool;
    private final int index;

    ForkJoinWorkerThread(ForkJoinPool pool, Runnable work, String prefix, int index) {
        super(work, prefix + "-worker-" + (index + 1));
        this.pool = pool;
        this.index = index;
        setDaemon(true);
    }

    public ForkJoinPool getPool() { return pool; }
    public int getPoolIndex() { return index; }
}
