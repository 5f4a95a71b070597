// A static final field needs an initializer or a static block that assigns it.
class Main {
    static final int SIZE; // ERROR
}
