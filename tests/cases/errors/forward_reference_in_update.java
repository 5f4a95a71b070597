class Main {
    { count = 1; }
    { count++; } // ERROR
    int count;
}
