package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;

public class LongAccumulator extends Number implements Serializable {
    private final LongBinaryOperator function;
    private final long identity;
    private final AtomicLong value = new AtomicLong();

    public LongAccumulator(LongBinaryOperator function, long identity) {
        this.function = function;
        this.identity = identity;
        value.set(identity);
    }

    public void accumulate(long operand) { value.accumulateAndGet(operand, function); }
    public long get() { return value.get(); }
    public long getThenReset() { return value.getAndSet(identity); }
    public void reset() { getThenReset(); }

    public int intValue() { return (int) get(); }
    public long longValue() { return get(); }
    public float floatValue() { return (float) get(); }
    public double doubleValue() { return get(); }
    public String toString() { return String.valueOf(get()); }
}
