// A variable must be assigned before the class that captures it.
class Main {
    public static void main(String[] args) {
        final int n;
        Object shown = new Object() {
            public int hashCode() { return n; } // ERROR
        };
        n = 1;
    }
}
