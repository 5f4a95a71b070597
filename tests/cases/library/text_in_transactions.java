// Formatting, matching and big arithmetic work in blocks that conflict, and are undone with them.
import java.math.*;
import java.text.DecimalFormat;
import java.util.*;
import java.util.regex.*;

class Main {
    static final Pattern COUNT = Pattern.compile("n=(\\d+)");
    static final DecimalFormat MONEY = new DecimalFormat("#,##0.00");
    static String state = "n=0";
    static BigInteger product = BigInteger.ONE;
    static BigDecimal total = BigDecimal.ZERO;

    static void step() {
        atomic {
            Matcher matcher = COUNT.matcher(state);
            matcher.matches();
            int n = new Scanner(matcher.group(1)).nextInt() + 1;
            // More patterns than a thread keeps compiled.
            state = state.replaceAll(n - 1 + "$", String.format("%d", n));
            product = product.multiply(BigInteger.valueOf(n));
            total = total.add(new BigDecimal(MONEY.format(n / 8.0)));
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread[] threads = new Thread[3];
        for (int i = 0; i < threads.length; i++) {
            threads[i] = new Thread(() -> {
                for (int j = 0; j < 400; j++) step();
            });
            threads[i].start();
        }
        for (Thread thread : threads) thread.join();
        System.out.println(state + " " + product.toString().length() + " " + product.hashCode() + " " + total);

        Matcher matcher = COUNT.matcher("n=1 n=2");
        Scanner scanner = new Scanner("a b");
        atomic {
            matcher.find();
            scanner.next();
            retry;
        } orelse {
            System.out.printf("%b %s %s%n", matcher.find(), matcher.group(), scanner.next());
        }
    }
}
