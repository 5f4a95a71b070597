class Main {
    void take(Comparable<String> text) {}
    void take(Comparable<Integer> number) {} // ERROR
}
