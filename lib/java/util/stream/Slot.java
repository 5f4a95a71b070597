package java.util.stream;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import tamp.internal.Vm;

/** Holds the element that is passing through a pipeline. With room for any kind, all streams share their stages. */
final class Slot implements Consumer<Object>, IntConsumer, LongConsumer, DoubleConsumer {
    private Object object;
    private long bits;

    <T> T asObject() { return (T) object; }
    int asInt() { return (int) bits; }
    long asLong() { return bits; }
    double asDouble() { return Vm.doubleFromBits(bits); }

    public void accept(Object element) { object = element; }
    public void accept(int element) { bits = element; }
    public void accept(long element) { bits = element; }
    public void accept(double element) { bits = Vm.doubleBits(element); }

    void copy(Slot other) {
        object = other.object;
        bits = other.bits;
    }
}
