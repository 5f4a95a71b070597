// A lambda may run many times, so it cannot initialize a final field.
class Main {
    final int size;
    Main() {
        size = 1;
        Runnable set = () -> size = 2; // ERROR
    }
}
