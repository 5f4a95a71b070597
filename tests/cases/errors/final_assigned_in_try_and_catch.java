// The try block may have assigned the variable before it threw.
class Main {
    public static void main(String[] args) {
        final int n;
        try {
            n = Integer.parseInt(args[0]);
        } catch (RuntimeException e) {
            n = 0; // ERROR
        }
    }
}
