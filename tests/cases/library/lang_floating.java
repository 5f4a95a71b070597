// Floats and doubles print in their shortest form and parse only well-formed text.
import java.util.function.Supplier;

class Main {
    public static void main(String[] args) {
        double[] values = {0, -0.0, 1, -100, 0.001, 9.9e-4, 0.1 + 0.2, 9999999, 1e7, 123456.789, 1.25e-300,
            Double.MIN_VALUE, Double.MAX_VALUE, Float.MIN_VALUE, 3 * Float.MIN_VALUE, Double.NaN, -1 / 0.0};
        for (double d : values) {
            float f = (float) d;
            print(d, f, Double.toHexString(d), Float.toHexString(f), Double.hashCode(d), Float.hashCode(f));
            print(Double.compare(d, 0), Double.valueOf(d).equals(d), Double.isFinite(d), Float.isInfinite(f));
        }
        String[] texts = {" 1.5 ", "-.5e1", "1.", "1f", "0x1.8p1", "1e999", "-Infinity", "+NaN", "", ".", "1e", "0x1",
            "1.2.3", "nan", "1_0", "1dd"};
        for (String text : texts) show(() -> Double.parseDouble(text) + " " + Float.parseFloat(text));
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
