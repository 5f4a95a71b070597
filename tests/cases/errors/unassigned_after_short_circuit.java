// The right operand of || may not have run.
class Main {
    public static void main(String[] args) {
        int n;
        if (args.length == 0 || (n = 1) > 0) {
            System.out.println(n); // ERROR
        }
    }
}
