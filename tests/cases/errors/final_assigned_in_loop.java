// A blank final cannot be assigned where a loop may come back to it.
class Main {
    public static void main(String[] args) {
        final int n;
        for (String arg : args) {
            if (arg.isEmpty()) n = 1; // ERROR
        }
    }
}
