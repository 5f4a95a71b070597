// DecimalFormat and NumberFormat format and parse by patterns.
import java.math.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.Callable;

class Main {
    public static void main(String[] args) throws Exception {
        String[] patterns = {"#", "0", "#.##", "0.00", "#.00", ".##", "#,##0.00", "000", "#,####", "0.#%",
                "$#,##0.0;(#)",
            "0.00E0", "##0.##E00", "00.#E0", "'#'0 o''clock", "0."};
        for (String pattern : patterns) {
            DecimalFormat format = new DecimalFormat(pattern);
            show(() -> all(format.toPattern(), format.format(0), format.format(0.125), format.format(-0.001),
                    format.format(2.5),
                    format.format(-1234567.891), format.format(1.005), format.format(Long.MAX_VALUE),
                    format.format(1 / 0.0),
                    format.format(new BigDecimal("99.995")), format.format(Float.valueOf(0.1f))));
        }
        for (String bad : new String[] {"0.0.0", "0#", "#,", "0E", "0.#0", "'0", "0%%"}) {
            show(() -> new DecimalFormat(bad));
        }
        for (Locale locale : new Locale[] {Locale.US, Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN}) {
            show(() -> all(NumberFormat.getInstance(locale).format(-1234.5678),
                    NumberFormat.getCurrencyInstance(locale).format(-1234.5),
                    NumberFormat.getPercentInstance(locale).format(0.256),
                    NumberFormat.getIntegerInstance(locale).format(1234.5)));
        }
        for (String text : new String[] {"1,234.5x", "-7", "-0", "1E3", ".5", "12,", "x", "", "NaN", "1e400"}) {
            show(() -> all(NumberFormat.getInstance().parse(text), NumberFormat.getIntegerInstance().parse(text)));
        }
        show(() -> all(NumberFormat.getPercentInstance().parse("12.5%"), new DecimalFormat("0;(0)").parse("(3)")));
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.US);
        symbols.setGroupingSeparator('_');
        DecimalFormat custom = new DecimalFormat("#,###", symbols);
        custom.setMinimumFractionDigits(2);
        custom.setMaximumIntegerDigits(5);
        custom.setPositivePrefix("+");
        show(() -> all(custom.format(1234567), custom.getMaximumFractionDigits(), custom.getGroupingSize()));
        show(() -> custom.format("text"));
        for (int i = 0; i < 2000; i++) {
            DecimalFormat format = new DecimalFormat(pick(patterns));
            format.setRoundingMode(RoundingMode.valueOf(random.nextInt(7)));
            double x = Double.parseDouble((random.nextInt(200_000) - 100_000) + "e-" + random.nextInt(5));
            mix(x + " " + format.getRoundingMode(), () -> format.format(x));
        }
        System.out.println(digest);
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
