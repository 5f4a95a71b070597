package java.math;

import java.util.Objects;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import tamp.internal.BigNumbers;
import tamp.internal.Frozen;

public class BigInteger extends Number implements Comparable<BigInteger>, BigNumbers.Whole {
    public static final BigInteger ZERO = valueOf(0), ONE = valueOf(1), TWO = valueOf(2), TEN = valueOf(10);

    /** As class Limbs keeps it. */
    @Frozen private final int[] magnitude;
    private final int sign;

    BigInteger(int[] magnitude, int sign) {
        this.magnitude = magnitude;
        this.sign = magnitude.length == 0 ? 0 : sign;
    }

    private BigInteger(BigInteger value) { this(value.magnitude, value.sign); }

    public BigInteger(String text) { this(text, 10); }
    public BigInteger(String text, int radix) { this(parse(text, radix), text.charAt(0) == '-' ? -1 : 1); }
    public BigInteger(byte[] bytes) { this(bytes, 0, bytes.length); }
    public BigInteger(byte[] bytes, int offset, int count) { this(fromSignedBytes(bytes, offset, count)); }
    public BigInteger(int sign, byte[] bytes) { this(sign, bytes, 0, bytes.length); }
    public BigInteger(int bits, Random random) { this(1, randomBytes(bits, random)); }
    public BigInteger(int bits, int certainty, Random random) { this(Primes.random(bits, certainty, random)); }

    public BigInteger(int sign, byte[] bytes, int offset, int count) {
        this(Limbs.trim(pack(bytes, offset, count, 0)), sign);
        if (sign < -1 || sign > 1) throw new NumberFormatException("Invalid signum value");
        if (sign == 0 && magnitude.length > 0) throw new NumberFormatException("signum-magnitude mismatch");
    }

    public static BigInteger valueOf(long value) {
        return value < 0 ? new BigInteger(Limbs.of(-value), -1) : new BigInteger(Limbs.of(value), 1);
    }

    public static BigInteger probablePrime(int bits, Random random) { return Primes.random(bits, 100, random); }

    private static int[] parse(String text, int radix) {
        if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
        if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) throw new NumberFormatException("Zero length BigInteger");
        while (start < text.length() - 1 && text.charAt(start) == '0') start++;
        return new Radix(radix).parse(text, start, text.length());
    }

    private static byte[] randomBytes(int bits, Random random) {
        if (bits < 0) throw new IllegalArgumentException("numBits must be non-negative");
        byte[] bytes = new byte[(int) ((bits + 7L) / 8)];
        random.nextBytes(bytes);
        if (bits % 8 != 0) bytes[0] &= (1 << bits % 8) - 1;
        return bytes;
    }

    private static BigInteger fromSignedBytes(byte[] bytes, int offset, int count) {
        if (bytes.length == 0) throw new NumberFormatException("Zero length BigInteger");
        Objects.checkFromIndexSize(offset, count, bytes.length);
        return fromComplement(pack(bytes, offset, count, count > 0 && bytes[offset] < 0 ? 0xFF : 0));
    }

    /** Big-endian bytes as limbs, topped with at least one byte of `fill`. */
    private static int[] pack(byte[] bytes, int offset, int count, int fill) {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        int[] limbs = new int[count / 4 + 1];
        for (int i = 0; i < 4 * limbs.length; i++) {
            limbs[i / 4] |= (i < count ? bytes[offset + count - 1 - i] & 0xFF : fill) << 8 * i;
        }
        return limbs;
    }

    // Arithmetic

    public int signum() { return sign; }
    public BigInteger negate() { return new BigInteger(magnitude, -sign); }
    public BigInteger abs() { return sign < 0 ? negate() : this; }
    public BigInteger min(BigInteger other) { return compareTo(other) < 0 ? this : other; }
    public BigInteger max(BigInteger other) { return compareTo(other) > 0 ? this : other; }
    public BigInteger add(BigInteger other) { return plus(other.magnitude, other.sign); }
    public BigInteger subtract(BigInteger other) { return plus(other.magnitude, -other.sign); }

    private BigInteger plus(int[] other, int otherSign) {
        if (otherSign == 0) return this;
        if (sign == otherSign) return new BigInteger(Limbs.add(magnitude, other), sign);
        if (Limbs.compare(magnitude, other) >= 0) return new BigInteger(Limbs.subtract(magnitude, other), sign);
        return new BigInteger(Limbs.subtract(other, magnitude), otherSign);
    }

    public BigInteger multiply(BigInteger other) {
        return new BigInteger(Multiplication.multiply(magnitude, other.magnitude), sign * other.sign);
    }

    public BigInteger divide(BigInteger other) {
        return new BigInteger(Division.of(magnitude, other.magnitude).quotient, sign * other.sign);
    }

    public BigInteger remainder(BigInteger other) {
        return new BigInteger(Division.of(magnitude, other.magnitude).remainder, sign);
    }

    public BigInteger[] divideAndRemainder(BigInteger other) {
        Division both = Division.of(magnitude, other.magnitude);
        BigInteger quotient = new BigInteger(both.quotient, sign * other.sign);
        return new BigInteger[] {quotient, new BigInteger(both.remainder, sign)};
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) throw new ArithmeticException("Negative exponent");
        return new BigInteger(Multiplication.power(magnitude, exponent), exponent % 2 == 0 ? 1 : sign);
    }

    /** Newton's method from above, starting at the root of the upper half. */
    public BigInteger sqrt() {
        if (sign < 0) throw new ArithmeticException("Negative BigInteger");
        if (bitLength() <= 50) return valueOf((long) Math.sqrt(longValue()));
        int dropped = bitLength() / 4;
        BigInteger root = shiftRight(2 * dropped).sqrt().add(ONE).shiftLeft(dropped);
        while (true) {
            BigInteger next = root.add(divide(root)).shiftRight(1);
            if (next.compareTo(root) >= 0) return root;
            root = next;
        }
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    // Number theory

    public BigInteger gcd(BigInteger other) {
        int[] a = magnitude;
        int[] b = other.magnitude;
        while (b.length > 0 && Math.max(Limbs.bitLength(a), Limbs.bitLength(b)) >= 64) {
            int[] rest = Division.of(a, b).remainder;
            a = b;
            b = rest;
        }
        return b.length == 0 ? new BigInteger(a, 1) : valueOf(gcd(Limbs.lowBits(a), Limbs.lowBits(b)));
    }

    private static long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }

    public BigInteger mod(BigInteger modulus) {
        if (modulus.sign <= 0) throw new ArithmeticException("BigInteger: modulus not positive");
        BigInteger rest = remainder(modulus);
        return rest.sign < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        BigInteger base = exponent.sign < 0 ? modInverse(modulus) : mod(modulus);
        return new BigInteger(new ModularPower(modulus.magnitude).raise(base.magnitude, exponent.magnitude), 1);
    }

    /** Euclid's algorithm, keeping each remainder as a multiple of this number. */
    public BigInteger modInverse(BigInteger modulus) {
        BigInteger a = modulus, aFactor = ZERO;
        BigInteger b = mod(modulus), bFactor = ONE;
        while (b.sign != 0) {
            BigInteger[] step = a.divideAndRemainder(b);
            BigInteger factor = aFactor.subtract(step[0].multiply(bFactor));
            a = b;
            aFactor = bFactor;
            b = step[1];
            bFactor = factor;
        }
        if (!a.equals(ONE)) throw new ArithmeticException("BigInteger not invertible.");
        return aFactor.mod(modulus);
    }

    public boolean isProbablePrime(int certainty) { return certainty <= 0 || Primes.isProbablePrime(abs(), certainty); }

    public BigInteger nextProbablePrime() {
        if (sign < 0) throw new ArithmeticException("start < 0: " + this);
        return Primes.after(this);
    }

    // Bits, as if in two's complement

    public BigInteger shiftLeft(int bits) { return shift(bits); }
    public BigInteger shiftRight(int bits) { return shift(-(long) bits); }
    public BigInteger not() { return negate().subtract(ONE); }
    public BigInteger and(BigInteger other) { return combine(other, (a, b) -> a & b); }
    public BigInteger or(BigInteger other) { return combine(other, (a, b) -> a | b); }
    public BigInteger xor(BigInteger other) { return combine(other, (a, b) -> a ^ b); }
    public BigInteger andNot(BigInteger other) { return combine(other, (a, b) -> a & ~b); }
    public BigInteger setBit(int bit) { return or(ONE.shift(checked(bit))); }
    public BigInteger clearBit(int bit) { return andNot(ONE.shift(checked(bit))); }
    public BigInteger flipBit(int bit) { return xor(ONE.shift(checked(bit))); }
    public int getLowestSetBit() { return sign == 0 ? -1 : Limbs.trailingZeros(magnitude); }

    public boolean testBit(int bit) {
        return Limbs.testBit(magnitude, checked(bit)) != (sign < 0 && bit > getLowestSetBit());
    }

    public int bitLength() {
        int length = Limbs.bitLength(magnitude);
        return sign < 0 && getLowestSetBit() == length - 1 ? length - 1 : length;
    }

    public int bitCount() {
        int count = sign < 0 ? getLowestSetBit() - 1 : 0;
        for (int limb : magnitude) count += Integer.bitCount(limb);
        return count;
    }

    private static int checked(int bit) {
        if (bit < 0) throw new ArithmeticException("Negative bit address");
        return bit;
    }

    private BigInteger shift(long left) {
        if (left >= 0) return new BigInteger(Limbs.shiftLeft(magnitude, left), sign);
        BigInteger truncated = new BigInteger(Limbs.shiftRight(magnitude, -left), sign);
        return sign < 0 && getLowestSetBit() < -left ? truncated.subtract(ONE) : truncated;
    }

    private BigInteger combine(BigInteger other, IntBinaryOperator operator) {
        int length = Math.max(magnitude.length, other.magnitude.length) + 1;
        int[] mine = complement(length);
        int[] theirs = other.complement(length);
        for (int i = 0; i < length; i++) mine[i] = operator.applyAsInt(mine[i], theirs[i]);
        return fromComplement(mine);
    }

    private int[] complement(int length) {
        int[] limbs = Limbs.widened(magnitude, length);
        return sign < 0 ? negateInPlace(limbs) : limbs;
    }

    private static BigInteger fromComplement(int[] limbs) {
        boolean isNegative = limbs[limbs.length - 1] < 0;
        return new BigInteger(Limbs.trim(isNegative ? negateInPlace(limbs) : limbs), isNegative ? -1 : 1);
    }

    private static int[] negateInPlace(int[] limbs) {
        for (int i = 0; i < limbs.length; i++) limbs[i] = ~limbs[i];
        Limbs.addInto(limbs, 0, Limbs.of(1));
        return limbs;
    }

    // Comparisons and conversions

    public boolean equals(Object other) { return other instanceof BigInteger that && compareTo(that) == 0; }

    public int compareTo(BigInteger other) {
        if (sign != other.sign) return sign < other.sign ? -1 : 1;
        return sign * Limbs.compare(magnitude, other.magnitude);
    }

    public int hashCode() {
        int hash = 0;
        for (int i = magnitude.length - 1; i >= 0; i--) hash = 31 * hash + magnitude[i];
        return sign * hash;
    }

    public String toString() { return toString(10); }

    public String toString(int radix) {
        if (radix < 2 || radix > 36) radix = 10;
        if (bitLength() < 64) return Long.toString(longValue(), radix);
        StringBuilder text = new StringBuilder(sign < 0 ? "-" : "");
        new Radix(radix).write(magnitude, 0, text);
        return text.toString();
    }

    public byte[] toByteArray() {
        int[] limbs = complement(magnitude.length + 1);
        byte[] bytes = new byte[bitLength() / 8 + 1];
        for (int i = 0; i < bytes.length; i++) bytes[bytes.length - 1 - i] = (byte) (limbs[i / 4] >> 8 * i);
        return bytes;
    }

    public int intValue() { return (int) longValue(); }
    public long longValue() { return sign * Limbs.lowBits(magnitude); }
    public float floatValue() { return Math.scalb((float) leadingBits(), droppedBits()); }
    public double doubleValue() { return Math.scalb((double) leadingBits(), droppedBits()); }
    public byte byteValueExact() { return (byte) exact(8, "byte"); }
    public short shortValueExact() { return (short) exact(16, "short"); }
    public int intValueExact() { return (int) exact(32, "int"); }
    public long longValueExact() { return exact(64, "long"); }

    private long exact(int bits, String type) {
        if (bitLength() >= bits) throw new ArithmeticException("BigInteger out of " + type + " range");
        return longValue();
    }

    private int droppedBits() { return Math.max(Limbs.bitLength(magnitude) - 63, 0); }

    /** The lowest is set if any dropped bit is, so that the long rounds as the whole number does. */
    private long leadingBits() {
        int dropped = droppedBits();
        return sign * (Limbs.lowBits(Limbs.shiftRight(magnitude, dropped)) | (getLowestSetBit() < dropped ? 1 : 0));
    }
}
