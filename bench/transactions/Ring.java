/**
 * The "wait" test of "Language Support for Lightweight Transactions": threads in a ring pass tokens through the buffers
 * between them. With one token every pass is a wake-up. These buffers use wait and notify; RetryRing's use retry.
 */
public class Ring {
    interface Buffer {
        void put() throws InterruptedException;
        void take() throws InterruptedException;
    }

    static class MonitorBuffer implements Buffer {
        private boolean isFull;

        public synchronized void put() throws InterruptedException { change(true); }
        public synchronized void take() throws InterruptedException { change(false); }

        private void change(boolean becomesFull) throws InterruptedException {
            while (isFull == becomesFull) wait();
            isFull = becomesFull;
            notify();
        }
    }

    public static void main(String[] args) throws InterruptedException { report(args, MonitorBuffer::new); }

    /** Takes the numbers of threads and of laps, and prints the microseconds for each pass, after a run to warm up. */
    static void report(String[] args, java.util.function.Supplier<Buffer> maker) throws InterruptedException {
        Buffer[] buffers = new Buffer[Integer.parseInt(args[0])];
        int laps = Integer.parseInt(args[1]);
        for (int seat = 0; seat < buffers.length; seat++) buffers[seat] = maker.get();
        buffers[0].put();
        circulate(buffers, laps);
        long start = System.nanoTime();
        circulate(buffers, laps);
        System.out.println((System.nanoTime() - start) / 1e3 / laps / buffers.length);
    }

    private static void circulate(Buffer[] buffers, int laps) throws InterruptedException {
        Thread[] threads = new Thread[buffers.length];
        for (int seat = 0; seat < threads.length; seat++) {
            Buffer from = buffers[seat], to = buffers[(seat + 1) % buffers.length];
            threads[seat] = new Thread(() -> pass(from, to, laps));
            threads[seat].start();
        }
        for (Thread thread : threads) thread.join();
    }

    private static void pass(Buffer from, Buffer to, int laps) {
        try {
            for (int lap = 0; lap < laps; lap++) {
                from.take();
                to.put();
            }
        } catch (InterruptedException unexpected) {
            throw new AssertionError(unexpected);
        }
    }
}
