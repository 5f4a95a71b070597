// A reserved word cannot name a variable.
class Main {
    public static void main(String[] args) {
        String default = ""; // ERROR
    }
}
