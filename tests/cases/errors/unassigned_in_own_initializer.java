// A variable is in scope, but has no value, in its own initializer.
class Main {
    public static void main(String[] args) {
        int n = n + 1; // ERROR
    }
}
