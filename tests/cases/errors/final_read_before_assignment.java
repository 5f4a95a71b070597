// A blank final field cannot be read before the constructor assigns it.
class Main {
    final int size;
    Main() {
        System.out.println(this.size); // ERROR
        size = 1;
    }
}
