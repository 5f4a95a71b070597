// A character literal holds one char.
class Main {
    public static void main(String[] args) {
        char letter = 'ab'; // ERROR
    }
}
