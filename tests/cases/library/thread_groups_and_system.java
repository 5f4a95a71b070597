class ThreadGroupsAndSystem {
    static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }

    public static void main(String[] args) throws Exception {
        Thread deep = new Thread(null, () -> System.out.println(depth(1_000_000)), "deep", 1 << 28);
        deep.start();
        deep.join();
        System.out.println(deep + " " + deep.getThreadGroup() + " " + Thread.currentThread().getThreadGroup());

        ThreadGroup group = new ThreadGroup("workers") {
            public void uncaughtException(Thread thread, Throwable e) { System.out.println(thread + " " + e.getMessage()); }
        };
        Thread sleeper = new Thread(group, () -> {
            try {
                Thread.sleep(60_000);
            } catch (InterruptedException e) {
                throw new IllegalStateException(new Thread().getThreadGroup().getName());
            }
        }, "sleeper");
        sleeper.start();
        System.out.println(group.activeCount() + " " + Thread.activeCount() + " " + Thread.enumerate(new Thread[1]));
        System.out.println(group.getParent().getName() + " " + group.getParent().parentOf(group));
        group.interrupt();
        sleeper.join();

        System.setProperty("colour", "red");
        System.out.println(System.getProperties().getProperty("colour") + System.getProperties().get("file.separator"));
        System.out.println(System.getenv().get("PATH").equals(System.getenv("PATH")));
    }
}
