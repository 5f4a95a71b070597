// A catch block cannot rely on what its try block assigns.
class Main {
    public static void main(String[] args) {
        int n;
        try {
            n = Integer.parseInt(args[0]);
        } catch (RuntimeException e) {
            n++; // ERROR
        }
    }
}
