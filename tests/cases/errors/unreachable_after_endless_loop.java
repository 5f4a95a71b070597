// A loop with a constant true condition and no break never completes.
class Main {
    public static void main(String[] args) {
        while (1 < 2) { }
        System.out.println(); // ERROR
    }
}
