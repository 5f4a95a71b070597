package java.math;

import tamp.internal.BigNumbers;

public class BigDecimal extends Number implements Comparable<BigDecimal>, BigNumbers.Decimal {
    public static final BigDecimal ZERO = valueOf(0), ONE = valueOf(1), TEN = valueOf(10);
    public static final int ROUND_UP = 0, ROUND_DOWN = 1, ROUND_CEILING = 2, ROUND_FLOOR = 3;
    public static final int ROUND_HALF_UP = 4, ROUND_HALF_DOWN = 5, ROUND_HALF_EVEN = 6, ROUND_UNNECESSARY = 7;

    private static final double DIGITS_PER_BIT = 0.30102999566398;
    private static final int LONG_DIGITS = 18;

    private final BigInteger unscaled;
    private final int scale;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = unscaled;
        this.scale = scale;
        if (unscaled == null) throw new NullPointerException();
    }

    private BigDecimal(BigDecimal value) { this(value.unscaled, value.scale); }
    private BigDecimal(BigDecimal value, MathContext context) { this(value.round(context)); }

    public BigDecimal(BigInteger value) { this(value, 0); }
    public BigDecimal(int value) { this((long) value); }
    public BigDecimal(long value) { this(BigInteger.valueOf(value), 0); }
    public BigDecimal(double value) { this(exactly(value)); }
    public BigDecimal(String text) { this(DecimalText.parse(text)); }
    public BigDecimal(char[] text) { this(new String(text)); }
    public BigDecimal(char[] text, int offset, int count) { this(new String(text, offset, count)); }
    public BigDecimal(BigInteger value, MathContext context) { this(value, 0, context); }
    public BigDecimal(BigInteger value, int scale, MathContext context) { this(new BigDecimal(value, scale), context); }
    public BigDecimal(int value, MathContext context) { this(valueOf(value), context); }
    public BigDecimal(long value, MathContext context) { this(valueOf(value), context); }
    public BigDecimal(double value, MathContext context) { this(exactly(value), context); }
    public BigDecimal(String text, MathContext context) { this(DecimalText.parse(text), context); }
    public BigDecimal(char[] text, MathContext context) { this(new String(text), context); }

    public static BigDecimal valueOf(long value) { return new BigDecimal(value); }
    public static BigDecimal valueOf(long value, int scale) { return new BigDecimal(BigInteger.valueOf(value), scale); }
    public static BigDecimal valueOf(double value) { return new BigDecimal(Double.toString(value)); }

    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
        if (value == 0) return ZERO;
        int twos = Math.getExponent(value) - 52;
        long significand = (long) Math.scalb(value, -twos);
        int even = Long.numberOfTrailingZeros(significand);
        BigInteger odd = BigInteger.valueOf(significand >> even);
        twos += even;
        if (twos >= 0) return new BigDecimal(odd.shiftLeft(twos));
        return new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-twos)), -twos);
    }

    private static BigDecimal scaled(BigInteger unscaled, long scale) {
        if (scale == (int) scale || unscaled.signum() == 0) return new BigDecimal(unscaled, clamped(scale));
        throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
    }

    private static int clamped(long scale) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, scale));
    }

    private static BigInteger timesTenTo(BigInteger value, long exponent) {
        if (exponent <= 0 || value.signum() == 0) return value;
        if (exponent > LONG_DIGITS) return value.multiply(BigInteger.TEN.pow(clamped(exponent)));
        long power = 10;
        while (--exponent > 0) power *= 10;
        return value.multiply(BigInteger.valueOf(power));
    }

    // Scale and precision

    public int signum() { return unscaled.signum(); }
    public int scale() { return scale; }
    public BigInteger unscaledValue() { return unscaled; }
    public BigDecimal ulp() { return valueOf(1, scale); }
    public BigDecimal scaleByPowerOfTen(int exponent) { return scaled(unscaled, (long) scale - exponent); }
    public BigDecimal movePointLeft(int places) { return places == 0 ? this : moved((long) scale + places); }
    public BigDecimal movePointRight(int places) { return places == 0 ? this : moved((long) scale - places); }
    public BigDecimal stripTrailingZeros() { return signum() == 0 ? ZERO : approaching(Long.MIN_VALUE); }
    public BigDecimal setScale(int wanted) { return setScale(wanted, RoundingMode.UNNECESSARY); }
    public BigDecimal setScale(int wanted, int mode) { return setScale(wanted, modeOf(mode)); }

    public BigDecimal setScale(int wanted, RoundingMode mode) {
        if (wanted < scale) return divide(ONE, wanted, mode);
        return wanted == scale ? this : new BigDecimal(unscaledAt(wanted), wanted);
    }

    public int precision() {
        BigInteger size = unscaled.abs();
        int digits = (int) ((size.bitLength() - 1) * DIGITS_PER_BIT) + 1;
        return size.compareTo(timesTenTo(BigInteger.ONE, digits)) < 0 ? digits : digits + 1;
    }

    public BigDecimal round(MathContext context) {
        int excess = context.precision == 0 ? 0 : precision() - context.precision;
        if (excess <= 0) return this;
        BigInteger kept = quotient(unscaled, timesTenTo(BigInteger.ONE, excess), context.mode);
        return scaled(kept, (long) scale - excess).round(context);
    }

    private static RoundingMode modeOf(int mode) {
        if (mode < ROUND_UP || mode > ROUND_UNNECESSARY) throw new IllegalArgumentException("Invalid rounding mode");
        return RoundingMode.valueOf(mode);
    }

    private BigDecimal moved(long to) { return scaled(timesTenTo(unscaled, -to), Math.max(to, 0)); }
    private BigInteger unscaledAt(int larger) { return timesTenTo(unscaled, (long) larger - scale); }

    /** How many digits stand before the point; negative for zeros after it. */
    private long order() { return (long) precision() - scale; }

    /** Drops trailing zeros while the scale is above the preferred one, more at a time while that succeeds. */
    private BigDecimal approaching(long preferred) {
        BigInteger digits = unscaled;
        long reached = scale;
        for (long step = 1; step > 0 && !digits.testBit(0); ) {
            BigInteger[] parts = digits.divideAndRemainder(timesTenTo(BigInteger.ONE, step));
            boolean isDropped = reached - step >= preferred && parts[1].signum() == 0;
            if (isDropped) {
                digits = parts[0];
                reached -= step;
            }
            step = isDropped ? 2 * step : step / 2;
        }
        return scaled(digits, reached);
    }

    /** The same value, as near the preferred scale as that many digits allow. Zero digits are no limit. */
    private BigDecimal preferring(long preferred, int digits) {
        if (signum() == 0) return scaled(unscaled, preferred);
        if (preferred <= scale) return approaching(preferred);
        return setScale(clamped(digits == 0 ? preferred : Math.min(preferred, digits - order())));
    }

    // Arithmetic

    public BigDecimal plus() { return this; }
    public BigDecimal negate() { return new BigDecimal(unscaled.negate(), scale); }
    public BigDecimal abs() { return signum() < 0 ? negate() : this; }
    public BigDecimal min(BigDecimal other) { return compareTo(other) <= 0 ? this : other; }
    public BigDecimal max(BigDecimal other) { return compareTo(other) >= 0 ? this : other; }
    public BigDecimal subtract(BigDecimal other) { return add(other.negate()); }
    public BigDecimal plus(MathContext context) { return round(context); }
    public BigDecimal negate(MathContext context) { return negate().round(context); }
    public BigDecimal abs(MathContext context) { return abs().round(context); }
    public BigDecimal add(BigDecimal other, MathContext context) { return add(other).round(context); }
    public BigDecimal subtract(BigDecimal other, MathContext context) { return subtract(other).round(context); }
    public BigDecimal multiply(BigDecimal other, MathContext context) { return multiply(other).round(context); }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal multiply(BigDecimal other) {
        return scaled(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > 999_999_999) throw new ArithmeticException("Invalid operation");
        return scaled(unscaled.pow(exponent), (long) scale * exponent);
    }

    /** By ANSI X3.274, which fixes the working precision and so the last digit. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.precision == 0 || exponent == 0) return pow(exponent);
        long size = Math.abs((long) exponent);
        int digits = valueOf(size).precision();
        if (size > 999_999_999 || digits > context.precision) throw new ArithmeticException("Invalid operation");
        MathContext working = new MathContext(context.precision + digits + 1, context.mode);
        BigDecimal result = ONE;
        for (long bit = Long.highestOneBit(size); bit != 0; bit >>>= 1) {
            result = result.multiply(result, working);
            if ((size & bit) != 0) result = result.multiply(this, working);
        }
        return (exponent < 0 ? ONE.divide(result, working) : result).round(context);
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal");
        long extra = 2L * context.precision + 2 + (scale & 1);
        BigInteger[] parts = timesTenTo(unscaled, extra).sqrtAndRemainder();
        if (parts[1].signum() != 0 && (context.precision == 0 || context.mode == RoundingMode.UNNECESSARY)) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        return truncation(parts, (scale + extra) / 2).round(context).preferring(scale / 2, context.precision);
    }

    /** A result with one more digit, 1 if there is a remainder, so that it rounds as the true one does. */
    private static BigDecimal truncation(BigInteger[] parts, long scale) {
        BigInteger last = BigInteger.valueOf(parts[1].signum() == 0 ? 0 : parts[0].signum());
        return scaled(timesTenTo(parts[0], 1).add(last), scale + 1);
    }

    // Division

    public BigDecimal divide(BigDecimal other, int mode) { return divide(other, scale, mode); }
    public BigDecimal divide(BigDecimal other, RoundingMode mode) { return divide(other, scale, mode); }
    public BigDecimal divide(BigDecimal other, int wanted, int mode) { return divide(other, wanted, modeOf(mode)); }
    public BigDecimal remainder(BigDecimal other) { return divideAndRemainder(other)[1]; }
    public BigDecimal remainder(BigDecimal other, MathContext context) { return divideAndRemainder(other, context)[1]; }

    public BigDecimal[] divideAndRemainder(BigDecimal other) {
        return withRemainder(divideToIntegralValue(other), other);
    }

    public BigDecimal[] divideAndRemainder(BigDecimal other, MathContext context) {
        return withRemainder(divideToIntegralValue(other, context), other);
    }

    public BigDecimal divide(BigDecimal other, int wanted, RoundingMode mode) {
        if (other.signum() == 0 && unscaled.bitLength() < 64) throw new ArithmeticException("/ by zero");
        long shift = (long) wanted + other.scale - scale;
        return new BigDecimal(quotient(timesTenTo(unscaled, shift), timesTenTo(other.unscaled, -shift), mode), wanted);
    }

    /** A quotient that ends needs no more extra digits than the divisor has bits. */
    public BigDecimal divide(BigDecimal other) {
        int extra = other.unscaled.bitLength();
        BigInteger[] parts = timesTenTo(unscaled, extra).divideAndRemainder(divisor(other).unscaled);
        if (parts[1].signum() != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        long preferred = (long) scale - other.scale;
        return scaled(parts[0], preferred + extra).preferring(preferred, 0);
    }

    public BigDecimal divide(BigDecimal other, MathContext context) {
        if (context.precision == 0) return divide(other);
        long extra = Math.max(context.precision + 1L + other.precision() - precision(), 0);
        BigInteger[] parts = timesTenTo(unscaled, extra).divideAndRemainder(divisor(other).unscaled);
        long preferred = (long) scale - other.scale;
        BigDecimal whole = truncation(parts, preferred + extra);
        BigDecimal rounded = whole.round(context);
        return rounded.compareTo(whole) == 0 ? rounded.preferring(preferred, context.precision) : rounded;
    }

    public BigDecimal divideToIntegralValue(BigDecimal other) {
        return divide(divisor(other), 0, RoundingMode.DOWN).preferring((long) scale - other.scale, 0);
    }

    public BigDecimal divideToIntegralValue(BigDecimal other, MathContext context) {
        BigDecimal whole = divideToIntegralValue(other);
        BigDecimal cut = whole.round(new MathContext(context.precision, RoundingMode.DOWN));
        if (cut.compareTo(whole) != 0) throw new ArithmeticException("Division impossible");
        return cut;
    }

    private BigDecimal divisor(BigDecimal other) {
        if (other.signum() != 0) return other;
        throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
    }

    private BigDecimal[] withRemainder(BigDecimal quotient, BigDecimal divisor) {
        return new BigDecimal[] {quotient, subtract(quotient.multiply(divisor))};
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor, RoundingMode mode) {
        BigInteger[] parts = dividend.divideAndRemainder(divisor);
        if (parts[1].signum() == 0) return parts[0];
        int sign = dividend.signum() * divisor.signum();
        int versusHalf = parts[1].abs().shiftLeft(1).compareTo(divisor.abs());
        boolean grows = mode.increments(sign, parts[0].testBit(0), versusHalf);
        return grows ? parts[0].add(BigInteger.valueOf(sign)) : parts[0];
    }

    // Comparisons and conversions

    public int compareTo(BigDecimal other) {
        if (scale == other.scale || signum() != other.signum() || signum() == 0) {
            return unscaled.compareTo(other.unscaled);
        }
        boolean areFarApart = Math.abs((long) scale - other.scale) > LONG_DIGITS && order() != other.order();
        return areFarApart ? signum() * Long.compare(order(), other.order()) : subtract(other).signum();
    }

    public boolean equals(Object other) {
        return other instanceof BigDecimal that && scale == that.scale && unscaled.equals(that.unscaled);
    }

    public int hashCode() { return 31 * unscaled.hashCode() + scale; }
    public String toString() { return DecimalText.scientific(unscaled, scale, 1); }
    public String toEngineeringString() { return DecimalText.scientific(unscaled, scale, 3); }
    public String toPlainString() { return DecimalText.plain(unscaled, scale); }
    public BigInteger toBigInteger() { return setScale(0, RoundingMode.DOWN).unscaled; }
    public BigInteger toBigIntegerExact() { return setScale(0).unscaled; }
    public int intValue() { return (int) longValue(); }

    public long longValue() {
        return scale < -64 || scale > LONG_DIGITS && order() <= 0 ? 0 : toBigInteger().longValue();
    }

    public float floatValue() { return Float.parseFloat(toString()); }
    public double doubleValue() { return Double.parseDouble(toString()); }
    public byte byteValueExact() { return (byte) exact(8); }
    public short shortValueExact() { return (short) exact(16); }
    public int intValueExact() { return (int) exact(32); }
    public long longValueExact() { return exact(64); }

    private long exact(int bits) {
        if (signum() != 0 && order() > LONG_DIGITS + 1) throw new ArithmeticException("Overflow");
        BigInteger whole = toBigIntegerExact();
        if (whole.bitLength() >= bits) throw new ArithmeticException("Overflow");
        return whole.longValue();
    }
}
