import java.util.function.Function;

class Main {
    Function<Integer, String> show = Integer::toString; // ERROR
}
