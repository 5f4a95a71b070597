// The implicit call of close can throw too.
class Main {
    public static void main(String[] args) {
        try (AutoCloseable resource = null) { // ERROR
            args = null;
        }
    }
}
