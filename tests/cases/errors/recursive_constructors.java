class Main {
    Main() { this(1); } // ERROR
    Main(int n) { this(); }
}
