// What one round of a loop assigns is still assigned when the next round breaks.
class Main {
    public static void main(String[] args) {
        int n;
        while (true) {
            if (args.length == 0) break;
            n = 1;
        }
        n = 2;
        Runnable show = () -> System.out.println(n); // ERROR
    }
}
