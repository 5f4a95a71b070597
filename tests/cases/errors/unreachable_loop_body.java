// Unlike an if, a loop with a constant false condition has an unreachable body.
class Main {
    public static void main(String[] args) {
        if (false) { args = null; }
        while (false) { args = null; } // ERROR
    }
}
