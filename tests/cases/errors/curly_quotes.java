// Quotes pasted from a word processor are not Java.
class Main {
    public static void main(String[] args) {
        System.out.println(“hello”); // ERROR
    }
}
