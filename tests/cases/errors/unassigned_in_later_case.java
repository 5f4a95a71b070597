// A jump to a case passes over the initializers before it.
class Main {
    public static void main(String[] args) {
        switch (args.length) {
            case 0: int n = 1;
            case 1: System.out.println(n); // ERROR
        }
    }
}
