// Formatter lays out every conversion, and refuses bad specifiers as the JDK does.
import java.io.*;
import java.math.*;
import java.util.*;
import java.util.concurrent.Callable;

class Main {
    public static void main(String[] args) throws Exception {
        String mistakes = "%|a%|%q|%-|%.f|%--5d|%-d|%0d|%+ d|%-05d|%.2d|%#d|%,x|%+x|%5n|%+%|%-%|%.1c|%#s|%#b|%0s|%D|%<d"
                + "|%2$d|%0$d|%f|%,e|%#g|%(a|%-0X|%99999999999d|% !|%d%S";
        for (String bad : mistakes.split("\\|")) show(() -> String.format(bad, 1));
        show(() -> String.format("%d", 1.5));
        show(() -> String.format("%c", -1));
        show(() -> String.format("%2$s %<S %1$s %s %s %5%|%-3%|%h %.2b %B", "a", "b", "c", true, null));
        show(() -> String.format("%d %5.2f %c %x %s", (Object[]) null));
        show(() -> "%c%C %#o %#X %x %x".formatted(0x1F600, 'q', 8, 255, (short) -2, -1));
        show(() -> String.format("%(f %+010f %8.1e %G %(08.1f", -1 / 0.0, 1 / 0.0, 0 / 0.0, 0 / 0.0, -0.0));
        show(() -> String.format("%a %.1a %.3A %a %.2a %.14a %a", 1.1, 1.97, -255.5, 4.9e-324, 1e-320, 1.5, 0.0));
        BigInteger big = BigInteger.TEN.pow(25).negate();
        show(() -> String.format("%,d %(x %#o %+040d %s", big, big, big, big, big));
        for (String text : new String[] {"1234.5678", "-0.000012345", "1E+10", "999.9995"}) {
            show(() -> String.format("%,.3f %<e %<.3g %<.0f", new BigDecimal(text)));
        }
        for (Locale locale : new Locale[] {null, Locale.ROOT, Locale.GERMANY, Locale.FRANCE, new Locale("RU", "ru")}) {
            show(() -> String.format(locale, "%s %,d %,.2f %.1e", locale, 1234567, 9876.543, 12.5));
        }
        show(() -> all(Locale.forLanguageTag("pt-BR"), Locale.UK.toLanguageTag(),
                Locale.US.equals(new Locale("en", "us"))));
        Formattable custom = (out, flags, width, precision) -> out.format("<%d %d %d>", flags, width, precision);
        show(() -> String.format("%s %-#7.2S", custom, custom));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Formatter formatter = new Formatter(bytes);
        formatter.format("%03d", 7).flush();
        formatter.close();
        show(() -> all(bytes, formatter.ioException()));
        show(formatter::out);
        String[] flags = {"", "", "-", "0", "+", " ", "(", ",", "#", "+0", ",(", "0,", "#0"};
        for (int i = 0; i < 3000; i++) {
            String start = "%" + pick(flags) + pick(new String[] {"", "1", "9", "18"});
            String floating = start + pick(new String[] {"", ".0", ".1", ".3", ".12"})
                    + "feEg".charAt(random.nextInt(4));
            String integral = start + "dxXo".charAt(random.nextInt(4));
            double x = Double.parseDouble(random.nextInt() / (1 << random.nextInt(31)) + "e"
                    + (random.nextInt(18) - 12));
            long n = random.nextLong() >> random.nextInt(64);
            mix(floating + x, () -> String.format(floating, x));
            mix(integral + n, () -> String.format(integral, n) + String.format(integral, (int) n));
        }
        System.out.println(digest);
        Locale.setDefault(Locale.ITALY);
        show(() -> String.format("%.1f %s", 0.25f, new Formatter().locale()));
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
