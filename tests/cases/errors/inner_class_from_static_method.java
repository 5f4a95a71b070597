class Main {
    class Node {}
    static Object make() { return new Node(); } // ERROR
}
