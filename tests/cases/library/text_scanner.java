// Scanner gives the same tokens however its input arrives.
import java.io.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.*;

class Main {
    public static void main(String[] args) throws Exception {
        scan(Scanner::new);
        scan(text -> new Scanner(new StringReader(text) {

            public int read(char[] chars, int offset, int count) throws IOException {
                return super.read(chars, offset, 1);
            }

        }));
        show(() -> new Scanner(new ByteArrayInputStream("caf\u00e9 x".getBytes("latin1")), "latin1").next());
        show(() -> new Scanner(new File("no such file")));
    }

    static void scan(Function<String, Scanner> open) {
        Scanner s = open.apply(" 12 -1,234 99999999999 ff 2.5e1 TRUE 1,23 rest\r\n\nlast");
        show(() -> all(s.hasNextInt(), s.nextInt(), s.nextShort(), s.hasNextInt(), s.hasNextLong()));
        show(s::nextInt);
        show(() -> all(s.nextBigInteger(), s.hasNextByte(16), s.nextLong(16), s.hasNextBigDecimal(), s.nextDouble()));
        show(() -> all(s.hasNextBoolean(), s.nextBoolean(), s.hasNextDouble(), s.hasNext("\\d,\\d+")));
        show(s::nextDouble);
        show(() -> all(s.nextLine(), s.nextLine(), s.hasNextLine(), s.nextLine(), s.hasNextLine(), s.hasNext()));
        show(s::next);
        show(s::nextLine);
        s.close();
        show(s::hasNext);
        for (String delimiter : new String[] {",", "\\s*,\\s*", "", "\\A", "\\Z", ",+|\\R"}) {
            show(() -> open.apply(",a,,b , c\n").useDelimiter(delimiter).tokens().toList());
        }
        Scanner t = open.apply("id: 42 px\nkey=value; 1.234,5 7 a1 b22");
        show(() -> all(t.findInLine("(\\d+) (\\w+)"), t.match().group(2), t.findInLine("key"), t.nextLine()));
        show(() -> all(t.findWithinHorizon("value", 5), t.skip("\\w+=").next("v.*"),
                t.useLocale(Locale.GERMANY).nextFloat()));
        show(() -> all(t.reset().useRadix(8).nextBigDecimal(), t.radix(), t.delimiter()));
        show(() -> t.skip("x"));
        show(() -> t.findAll("[a-z](\\d+)").map(match -> match.group(1)).toList());
        for (String token : "1. .5 . -0 +3 1e 1e-2 NaN -Infinity 0x1.8p1 1f 1,000.5 01,000".split(" ")) {
            System.out.print(outcome(() -> open.apply(token).nextDouble()) + " ");
        }
        System.out.println();
    }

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
