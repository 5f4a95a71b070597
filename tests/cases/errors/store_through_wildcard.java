class Box<T> {
    T value;

    static void copy(Box<? extends Number> from, Box<? super Number> to) {
        to.value = from.value;
        from.value = 1; // ERROR
    }
}
