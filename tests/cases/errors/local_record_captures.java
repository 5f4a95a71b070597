class Main {
    void run(int limit) {
        record Bounded() { int get() { return limit; } } // ERROR
    }
}
