// A variable used as a resource must not be reassigned.
class Main {
    public static void main(String[] args) {
        java.io.PrintStream out = System.out;
        out = System.err;
        try (out) { } // ERROR
    }
}
