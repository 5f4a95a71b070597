// Either every parameter of a lambda has a type, or none has.
class Main {
    public static void main(String[] args) {
        java.util.Comparator<String> order = (String a, b) -> 0; // ERROR
    }
}
