// An early return must also leave every final field assigned.
class Main {
    final int size;
    Main(boolean empty) {
        if (empty) return; // ERROR
        size = 1;
    }
}
