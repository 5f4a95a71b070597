// Only a constructor has no result type.
class Main {
    public run() { } // ERROR
}
