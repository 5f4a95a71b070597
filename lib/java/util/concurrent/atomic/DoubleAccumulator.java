package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.DoubleBinaryOperator;
import tamp.internal.Vm;

public class DoubleAccumulator extends Number implements Serializable {
    private final DoubleBinaryOperator function;
    private final double identity;
    private final AtomicLong bits = new AtomicLong();

    public DoubleAccumulator(DoubleBinaryOperator function, double identity) {
        this.function = function;
        this.identity = identity;
        bits.set(Vm.doubleBits(identity));
    }

    public void accumulate(double operand) {
        bits.updateAndGet(before -> Vm.doubleBits(function.applyAsDouble(Vm.doubleFromBits(before), operand)));
    }

    public double get() { return Vm.doubleFromBits(bits.get()); }
    public double getThenReset() { return Vm.doubleFromBits(bits.getAndSet(Vm.doubleBits(identity))); }
    public void reset() { getThenReset(); }

    public int intValue() { return (int) get(); }
    public long longValue() { return (long) get(); }
    public float floatValue() { return (float) get(); }
    public double doubleValue() { return get(); }
    public String toString() { return String.valueOf(get()); }
}
