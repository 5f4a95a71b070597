// A compact constructor assigns its parameters, never the fields.
class Main {
    record Point(int x) {
        Point {
            this.x = x; // ERROR
        }
    }
}
