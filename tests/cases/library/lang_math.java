// Math keeps signed zeros and NaN apart, rounds as specified and reports overflow.
import java.util.function.Supplier;

class Main {
    public static void main(String[] args) {
        double[] values = {0, -0.0, -1, 0.49999999999999994, -2.5, 2.5, 4503599627370497.0, Double.NaN, 1 / 0.0};
        for (double d : values) {
            float f = (float) d;
            print(Math.round(d), Math.round(f), Math.abs(d), Math.signum(d), Math.rint(d), Math.ceil(d));
            print(Math.max(d, -0.0), Math.min(d, 0.0), Math.min(-0.0f, f), Math.max(0f, f), Math.pow(-1, d));
            print(Double.toHexString(Math.ulp(d)), Float.toHexString(Math.ulp(f)), Math.getExponent(d));
            print(Double.toHexString(Math.nextUp(d)), Float.toHexString(Math.nextAfter(f, -7)), Math.copySign(3, d));
            print(Double.toHexString(Math.scalb(d, -1074)), Math.scalb(f, Integer.MAX_VALUE));
        }
        long[] edges = {-7, 2, -1, Long.MIN_VALUE, Long.MAX_VALUE};
        for (long x : edges) {
            for (long y : edges) {
                print(Math.floorDiv(x, y), Math.floorMod(x, y), Math.multiplyHigh(x, y), Math.floorMod((int) x, 3));
                show(() -> Math.addExact(x, y));
                show(() -> Math.subtractExact(x, y));
                show(() -> Math.multiplyExact(x, y));
            }
        }
        show(() -> Math.negateExact(Integer.MIN_VALUE));
        show(() -> Math.absExact(Long.MIN_VALUE));
        show(() -> Math.toIntExact(1L << 31));
        print(Math.toDegrees(1), Math.toRadians(33), Math.fma(0.1f, 10f, -1f), StrictMath.sqrt(2), Math.hypot(3, 4));
        double random = Math.random();
        print(random >= 0 && random < 1, random != Math.random());
    }

    static void show(Supplier<Object> call) {
        try {
            System.out.println(call.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append('[').append(value).append(']');
        System.out.println(line);
    }
}
