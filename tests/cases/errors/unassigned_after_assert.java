// An assertion may not have run.
class Main {
    public static void main(String[] args) {
        int n;
        assert (n = 1) > 0;
        System.out.println(n); // ERROR
    }
}
