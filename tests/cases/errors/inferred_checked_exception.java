class Main {
    interface Action<E extends Exception> { void run() throws E; }
    static <E extends Exception> void perform(Action<E> action) throws E {}

    void run() {
        perform(() -> {});
        perform(() -> Thread.sleep(1)); // ERROR
    }
}
