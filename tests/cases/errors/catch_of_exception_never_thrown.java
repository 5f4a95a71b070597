// A checked exception can be caught only where it can be thrown.
class Main {
    public static void main(String[] args) {
        try {
            args = null;
        } catch (InterruptedException e) { // ERROR
        }
    }
}
