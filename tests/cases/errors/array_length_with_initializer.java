// An array with an initializer takes its length from it.
class Main {
    public static void main(String[] args) {
        int[] numbers = new int[2] {1, 2}; // ERROR
    }
}
