// A lambda in a field's initializer is checked where it stands, before any constructor.
class Main {
    final int size;
    Runnable show = () -> System.out.println(size); // ERROR
    Main() { size = 1; }
}
