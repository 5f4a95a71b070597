import java.util.function.*;

class Main {
    void take(Function<String, Integer> f) {}
    void take(ToIntFunction<String> f) {}

    void run() {
        take((String s) -> 1);
        take(s -> 1); // ERROR
    }
}
