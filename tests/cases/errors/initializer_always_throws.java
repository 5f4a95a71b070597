// An initializer must be able to complete normally.
class Main {
    static { // ERROR
        throw new Error();
    }
}
