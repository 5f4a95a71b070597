// BigDecimal gives the JDK's digits and scales.
import java.math.*;
import java.util.*;
import java.util.concurrent.Callable;

class Main {
    public static void main(String[] args) throws Exception {
        for (String text : "|.|1.2.3|1x|1e|1ex|-.50|+1E+3|0E-8|0e4|1e99999999999|1e-2147483648|123e-9".split("\\|")) {
            show(() -> all(new BigDecimal(text), new BigDecimal(text).toEngineeringString()));
        }
        show(() -> all(new BigDecimal(0.1), new BigDecimal(-1e22), BigDecimal.valueOf(100.0),
                new BigDecimal(4.9e-324).scale()));
        show(() -> new BigDecimal(0 / 0.0));
        show(() -> BigDecimal.ONE.divide(BigDecimal.ZERO));
        show(() -> BigDecimal.ZERO.divide(BigDecimal.ZERO, MathContext.DECIMAL32));
        show(() -> BigDecimal.ONE.divide(BigDecimal.ZERO, 2, RoundingMode.UP));
        show(() -> all(new BigDecimal(2).sqrt(MathContext.DECIMAL128), MathContext.DECIMAL64,
                new MathContext(0).equals(MathContext.UNLIMITED)));
        show(() -> all(new BigDecimal("2.345").setScale(2, BigDecimal.ROUND_HALF_EVEN),
                new BigDecimal("1e999999").compareTo(BigDecimal.TEN)));
        for (int i = 0; i < 1500; i++) {
            BigDecimal a = number(), b = number();
            RoundingMode mode = pick(RoundingMode.values());
            MathContext context = new MathContext(random.nextInt(12), mode);
            int n = random.nextInt(12) - 4;
            String input = a + " " + b + " " + context + " " + n;
            mix(input, () -> all(a.add(b), a.subtract(b), a.multiply(b), a.compareTo(b), a.max(b), a.hashCode(),
                    a.precision(),
                    a.stripTrailingZeros(), a.toPlainString(), a.toEngineeringString(), a.movePointLeft(n),
                    a.movePointRight(n),
                    a.scaleByPowerOfTen(n), a.ulp(), Double.toHexString(a.doubleValue()), a.longValue(),
                    a.toBigInteger(), a.equals(b)));
            mix(input, () -> a.setScale(n, mode));
            mix(input, () -> all(a.round(context), a.multiply(b, context)));
            mix(input, () -> a.add(b, context));
            mix(input, () -> a.pow(n, context));
            mix(input, () -> a.abs().sqrt(context));
            mix(input, a::intValueExact);
            if (b.signum() == 0) continue;
            mix(input, () -> a.divide(b));
            mix(input, () -> a.divide(b, n, mode));
            mix(input, () -> a.divide(b, context));
            mix(input, () -> a.divideAndRemainder(b));
            mix(input, () -> a.divideAndRemainder(b, context));
        }
        System.out.println(digest);
    }

    static BigDecimal number() {
        BigInteger digits = new BigInteger(pick(new Integer[] {3, 7, 20, 70}), random);
        digits = digits.multiply(BigInteger.valueOf(pick(new Integer[] {1, -1, 100, -25})));
        return new BigDecimal(digits, random.nextInt(14) - 4);
    }

    static final Random random = new Random(17);
    static long digest;

    static void mix(Object input, Callable<Object> call) { digest = 31 * digest + (input + outcome(call)).hashCode(); }
    static <T> T pick(T[] choices) { return choices[random.nextInt(choices.length)]; }

    static void show(Callable<Object> call) { System.out.println(outcome(call)); }

    static String outcome(Callable<Object> call) {
        try {
            Object result = call.call();
            return result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
        } catch (Exception e) {
            return e.toString();
        }
    }

    static Object[] all(Object... values) { return values; }
}
