// A variable that is incremented later is not effectively final.
class Main {
    public static void main(String[] args) {
        for (int i = 0; i < 3; i++) {
            new Object() { int copy = i; }; // ERROR
        }
    }
}
