// Only an effectively final catch parameter is rethrown at its precise type.
class Main {
    public static void main(String[] args) {
        try { args = null; } catch (Exception e) { throw e; }
        try {
            args = null;
        } catch (Exception e) {
            e = null;
            throw e; // ERROR
        }
    }
}
