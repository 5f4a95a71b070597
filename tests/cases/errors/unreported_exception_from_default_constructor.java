// A default constructor declares no exceptions.
class Main {
    static class Base { Base() throws Exception { } }
    static class Derived extends Base { } // ERROR
}
