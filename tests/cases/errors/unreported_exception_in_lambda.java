// A try statement around a lambda does not cover its body.
class Main {
    public static void main(String[] args) {
        try {
            Runnable nap = () -> Thread.sleep(1); // ERROR
        } catch (Exception e) { }
    }
}
