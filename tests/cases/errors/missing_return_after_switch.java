// A switch statement without a default can complete, even if it names every constant.
class Main {
    enum Coin { HEADS, TAILS }
    int value(Coin coin) {
        switch (coin) {
            case HEADS -> { return 1; }
            case TAILS -> { return 0; }
        }
    } // ERROR
}
