package java.math;

public enum RoundingMode {
    UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY;

    public static RoundingMode valueOf(int mode) {
        if (mode < 0 || mode >= values().length) throw new IllegalArgumentException("argument out of range");
        return values()[mode];
    }

    /** Whether an inexact magnitude goes up. `versusHalf` compares what is dropped with half a unit. */
    boolean increments(int sign, boolean isOdd, int versusHalf) {
        if (this == UNNECESSARY) throw new ArithmeticException("Rounding necessary");
        if (this == UP || this == DOWN) return this == UP;
        if (this == CEILING || this == FLOOR) return (this == CEILING) == (sign > 0);
        return versusHalf != 0 ? versusHalf > 0 : this == HALF_UP || this == HALF_EVEN && isOdd;
    }
}
