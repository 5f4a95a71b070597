// The constructor that is delegated to has assigned every final field.
class Main {
    final int size;
    Main(int size) { this.size = size; }
    Main() {
        this(1);
        size = 2; // ERROR
    }
}
