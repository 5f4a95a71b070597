// A declaration needs a block around it.
class Main {
    public static void main(String[] args) {
        if (args.length > 0)
            int n = 1; // ERROR
    }
}
