// A break does not reach its target through a finally block that cannot complete.
class Main {
    public static void main(String[] args) {
        while (true) {
            try { break; } finally { return; }
        }
        args = null; // ERROR
    }
}
