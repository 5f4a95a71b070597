class Main {
    static <T extends Comparable<T>> T larger(T a, T b) { return a; }
    Object result = larger(1, "one"); // ERROR
}
