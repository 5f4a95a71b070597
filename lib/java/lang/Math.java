package java.lang;

import tamp.internal.ThreadRandom;
import tamp.internal.Vm;

public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    private Math() {}

    public static int abs(int x) { return x < 0 ? -x : x; }
    public static long abs(long x) { return x < 0 ? -x : x; }
    public static float abs(float x) { return Vm.floatFromBits(Vm.floatBits(x) & 0x7FFFFFFF); }
    public static double abs(double x) { return Vm.doubleFromBits(Vm.doubleBits(x) & 0x7FFFFFFFFFFFFFFFL); }
    public static int max(int x, int y) { return x >= y ? x : y; }
    public static long max(long x, long y) { return x >= y ? x : y; }
    public static int min(int x, int y) { return x <= y ? x : y; }
    public static long min(long x, long y) { return x <= y ? x : y; }

    // Where neither operand is greater, a sum propagates NaN and prefers the positive zero.
    public static float max(float x, float y) { return x > y ? x : y > x ? y : x == y && x != 0 ? x : x + y; }
    public static double max(double x, double y) { return x > y ? x : y > x ? y : x == y && x != 0 ? x : x + y; }
    public static float min(float x, float y) { return x < y ? x : y < x ? y : -max(-x, -y); }
    public static double min(double x, double y) { return x < y ? x : y < x ? y : -max(-x, -y); }

    public static double sqrt(double x) { return Vm.sqrt(x); }
    public static double cbrt(double x) { return Vm.cbrt(x); }
    public static double floor(double x) { return Vm.floor(x); }
    public static double ceil(double x) { return Vm.ceil(x); }
    public static double rint(double x) { return Vm.rint(x); }
    public static double sin(double x) { return Vm.sin(x); }
    public static double cos(double x) { return Vm.cos(x); }
    public static double tan(double x) { return Vm.tan(x); }
    public static double asin(double x) { return Vm.asin(x); }
    public static double acos(double x) { return Vm.acos(x); }
    public static double atan(double x) { return Vm.atan(x); }
    public static double sinh(double x) { return Vm.sinh(x); }
    public static double cosh(double x) { return Vm.cosh(x); }
    public static double tanh(double x) { return Vm.tanh(x); }
    public static double exp(double x) { return Vm.exp(x); }
    public static double expm1(double x) { return Vm.expm1(x); }
    public static double log(double x) { return Vm.log(x); }
    public static double log10(double x) { return Vm.log10(x); }
    public static double log1p(double x) { return Vm.log1p(x); }
    public static double atan2(double y, double x) { return Vm.atan2(y, x); }
    public static double hypot(double x, double y) { return Vm.hypot(x, y); }
    public static double IEEEremainder(double x, double y) { return Vm.remainder(x, y); }
    public static double fma(double x, double y, double z) { return Vm.fma(x, y, z); }
    public static double toRadians(double degrees) { return degrees * (PI / 180); }
    public static double toDegrees(double radians) { return radians * (180 / PI); }
    public static float signum(float x) { return x > 0 ? 1 : x < 0 ? -1 : x; }
    public static double signum(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }

    public static double pow(double x, double y) {
        if (y == 2) return x * x;
        // C gives 1 for these.
        if ((x == 1 || x == -1) && y - y != 0) return Double.NaN;
        return Vm.pow(x, y);
    }

    public static float fma(float x, float y, float z) {
        // The product is exact. Rounding the sum to odd keeps the second rounding, to float, correct.
        double product = (double) x * y;
        double sum = product + z;
        double addend = sum - product;
        double error = (product - (sum - addend)) + (z - addend);
        if ((Vm.doubleBits(sum) & 1) == 0) sum = error > 0 ? nextUp(sum) : error < 0 ? nextDown(sum) : sum;
        return (float) sum;
    }

    public static int round(float x) { return (int) Vm.floor(x + 0.5); }

    public static long round(double x) {
        double below = Vm.floor(x);
        return (long) (x - below >= 0.5 ? below + 1 : below);
    }

    public static double random() { return (ThreadRandom.nextLong() >>> 11) * 0x1p-53; }

    public static int addExact(int x, int y) { return toIntExact((long) x + y); }
    public static int subtractExact(int x, int y) { return toIntExact((long) x - y); }
    public static int multiplyExact(int x, int y) { return toIntExact((long) x * y); }
    public static long multiplyExact(long x, int y) { return multiplyExact(x, (long) y); }
    public static int incrementExact(int x) { return addExact(x, 1); }
    public static long incrementExact(long x) { return addExact(x, 1L); }
    public static int decrementExact(int x) { return subtractExact(x, 1); }
    public static long decrementExact(long x) { return subtractExact(x, 1L); }
    public static int negateExact(int x) { return subtractExact(0, x); }
    public static long negateExact(long x) { return subtractExact(0L, x); }
    public static long addExact(long x, long y) { return exact(x + y, (x + y < x) == (y < 0)); }
    public static long subtractExact(long x, long y) { return exact(x - y, (x - y < x) == (y > 0)); }
    public static long multiplyExact(long x, long y) { return exact(x * y, multiplyHigh(x, y) == x * y >> 63); }
    public static long multiplyFull(int x, int y) { return (long) x * y; }

    private static long exact(long result, boolean fits) {
        if (!fits) throw new ArithmeticException("long overflow");
        return result;
    }

    public static int toIntExact(long x) {
        if ((int) x != x) throw new ArithmeticException("integer overflow");
        return (int) x;
    }

    public static int absExact(int x) {
        if (x != Integer.MIN_VALUE) return abs(x);
        throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
    }

    public static long absExact(long x) {
        if (x != Long.MIN_VALUE) return abs(x);
        throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
    }

    public static long multiplyHigh(long x, long y) {
        long xLow = x & 0xFFFFFFFFL;
        long yLow = y & 0xFFFFFFFFL;
        long first = (x >> 32) * yLow + (xLow * yLow >>> 32);
        long second = (y >> 32) * xLow + (first & 0xFFFFFFFFL);
        return (x >> 32) * (y >> 32) + (first >> 32) + (second >> 32);
    }

    public static int floorDiv(int x, int y) { return (x ^ y) < 0 && x % y != 0 ? x / y - 1 : x / y; }
    public static long floorDiv(long x, long y) { return (x ^ y) < 0 && x % y != 0 ? x / y - 1 : x / y; }
    public static long floorDiv(long x, int y) { return floorDiv(x, (long) y); }
    public static int floorMod(long x, int y) { return (int) floorMod(x, (long) y); }

    public static int floorMod(int x, int y) {
        int rest = x % y;
        return rest != 0 && (rest ^ y) < 0 ? rest + y : rest;
    }

    public static long floorMod(long x, long y) {
        long rest = x % y;
        return rest != 0 && (rest ^ y) < 0 ? rest + y : rest;
    }

    public static float copySign(float size, float sign) { return Vm.floatBits(sign) < 0 ? -abs(size) : abs(size); }
    public static double copySign(double size, double sign) { return Vm.doubleBits(sign) < 0 ? -abs(size) : abs(size); }
    public static int getExponent(float x) { return (Vm.floatBits(x) >> 23 & 0xFF) - 127; }
    public static int getExponent(double x) { return (int) (Vm.doubleBits(x) >> 52 & 0x7FF) - 1023; }
    public static float nextDown(float x) { return -nextUp(-x); }
    public static double nextDown(double x) { return -nextUp(-x); }

    public static float nextUp(float x) {
        if (!(x < Float.POSITIVE_INFINITY)) return x;
        return x == 0 ? Float.MIN_VALUE : Vm.floatFromBits(Vm.floatBits(x) + (x > 0 ? 1 : -1));
    }

    public static double nextUp(double x) {
        if (!(x < Double.POSITIVE_INFINITY)) return x;
        return x == 0 ? Double.MIN_VALUE : Vm.doubleFromBits(Vm.doubleBits(x) + (x > 0 ? 1 : -1));
    }

    public static float nextAfter(float x, double toward) {
        return x < toward ? nextUp(x) : x > toward ? nextDown(x) : x == toward ? (float) toward : Float.NaN;
    }

    public static double nextAfter(double x, double toward) {
        return x < toward ? nextUp(x) : x > toward ? nextDown(x) : x == toward ? toward : Double.NaN;
    }

    public static float ulp(float x) {
        return x - x != 0 ? abs(x) : scalb(1f, max(getExponent(x), Float.MIN_EXPONENT) - 23);
    }

    public static double ulp(double x) {
        return x - x != 0 ? abs(x) : scalb(1.0, max(getExponent(x), Double.MIN_EXPONENT) - 52);
    }

    public static float scalb(float x, int scale) { return (float) scalb((double) x, scale); }

    public static double scalb(double x, int scale) {
        // The short step comes first, so that only one step can round a result that is not zero.
        int bounded = max(-3000, min(scale, 3000));
        x *= powerOfTwo(bounded % 1000);
        for (int steps = abs(bounded) / 1000; steps > 0; steps--) x *= powerOfTwo(scale < 0 ? -1000 : 1000);
        return x;
    }

    private static double powerOfTwo(int exponent) { return Vm.doubleFromBits(exponent + 1023L << 52); }
}
