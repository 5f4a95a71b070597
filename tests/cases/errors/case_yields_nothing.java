// A rule of a switch expression must not complete normally.
class Main {
    public static void main(String[] args) {
        int n = switch (args.length) {
            case 0 -> {
                if (args == null) yield 1;
            } // ERROR
            default -> 2;
        };
    }
}
