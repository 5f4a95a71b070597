class Main {
    long now = tamp.internal.Vm.nanoTime(); // ERROR
}
