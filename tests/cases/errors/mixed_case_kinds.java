// One switch uses either arrows or colons.
class Main {
    public static void main(String[] args) {
        switch (args.length) {
            case 0 -> args = null;
            case 1: args = null; // ERROR
        }
    }
}
