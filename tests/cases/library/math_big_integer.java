// BigInteger agrees with the JDK at every size where its algorithms change.
import java.math.BigInteger;
import java.util.*;
import java.util.concurrent.Callable;

class Main {
    public static void main(String[] args) throws Exception {
        for (String text : new String[] {"", "-", "+007", "-0", "1-2", "12x", "1234567890123x", " 1"}) {
            show(() -> new BigInteger(text));
        }
        BigInteger ten = BigInteger.TEN;
        show(() -> ten.divide(BigInteger.ZERO));
        show(() -> ten.mod(ten.negate()));
        show(() -> ten.pow(-1));
        show(() -> ten.pow(Integer.MAX_VALUE));
        show(() -> ten.modInverse(BigInteger.TWO));
        show(() -> ten.negate().sqrt());
        show(() -> ten.testBit(-1));
        show(() -> new BigInteger(0, new byte[] {1}));
        show(() -> all(BigInteger.ZERO.pow(0), ten.modPow(ten, BigInteger.ONE),
                BigInteger.valueOf(Long.MIN_VALUE).abs()));
        show(() -> all(ten.pow(400).doubleValue(), ten.pow(30).nextProbablePrime(),
                BigInteger.ZERO.nextProbablePrime()));
        show(() -> all(new BigInteger("3317044064679887385961981").isProbablePrime(50),
                ten.shiftRight(Integer.MAX_VALUE)));
        show(() -> all(BigInteger.probablePrime(40, new Random(1)),
                BigInteger.probablePrime(128, new Random()).bitLength()));
        for (int i = 0; i < 600; i++) {
            int limbs = i % 100 == 0 ? 900 : i % 20 == 0 ? 120 : 6;
            BigInteger a = number(limbs), b = number(limbs / 2), m = number(5).abs();
            int n = random.nextInt(140);
            int radix = 2 + random.nextInt(35);
            mix(a, () -> all(a.add(b), a.subtract(b), a.multiply(b), a.and(b), a.or(b), a.xor(b), a.andNot(b),
                    a.not()));
            mix(b, () -> b.signum() == 0 ? null : a.divideAndRemainder(b));
            mix(n, () -> all(a.shiftLeft(n), a.shiftRight(n), a.testBit(n), a.flipBit(n), a.setBit(n), a.clearBit(n),
                    a.bitLength(), a.bitCount(), a.getLowestSetBit(), a.hashCode(), a.compareTo(b), a.min(b),
                    a.max(b)));
            mix(radix, () -> all(a.toString(radix), new BigInteger(a.toString(radix), radix),
                    new BigInteger(a.toByteArray()),
                    Arrays.hashCode(a.toByteArray()), a.longValue(), Double.toHexString(a.doubleValue()),
                    Float.toHexString(a.floatValue()), m.pow(n % 9)));
            mix(m, () -> all(a.gcd(m), m.isProbablePrime(40), outcome(() -> a.abs().sqrtAndRemainder()),
                    outcome(a::intValueExact), outcome(a::longValueExact), outcome(() -> a.modPow(b, m))));
        }
        System.out.println(digest);
    }

    /** Limbs of all ones or zeros provoke long carries and wrong quotient estimates. */
    static BigInteger number(int limbs) {
        BigInteger n = new BigInteger(random.nextInt(33), random);
        for (int i = random.nextInt(limbs); i > 0; i--) {
            int limb = pick(new Integer[] {0, 1, -1, -1, 1 << 31, random.nextInt(), random.nextInt()});
            n = n.shiftLeft(32).add(BigInteger.valueOf(limb & 0xFFFFFFFFL));
        }
        return random.nextBoolean() ? n : n.negate();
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
