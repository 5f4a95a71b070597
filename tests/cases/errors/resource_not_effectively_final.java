// A variable used as a resource must not be reassigned.
class Main {
    public static void main(String[] args) {
        java.io.StringReader reader = null;
        reader = new java.io.StringReader("");
        try (reader) { } // ERROR
    }
}
