class Sum<T extends Number> {
    Sum<? super Integer> fine;
    Sum<String> wrong; // ERROR
}
