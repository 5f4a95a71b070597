// String's streams, splits and locales, and StringTokenizer.
import java.util.*;
import java.util.concurrent.Callable;

class Main {
    public static void main(String[] args) throws Exception {
        for (String regex : new String[] {",", "\\.", "", ",+", "|", "\\s*,\\s*", "(?=a)", "x"}) {
            for (String text : new String[] {"", ",", ",a,,b , c,,", "a.b"}) {
                show(() -> all(outcome(() -> text.split(regex)), outcome(() -> text.split(regex, -1)),
                        outcome(() -> text.split(regex, 2)), text.split(regex).length));
            }
        }
        String wide = "a\ud83d\ude00\ud800";
        show(() -> all(wide.chars().boxed().toList(), new StringBuilder(wide).codePoints().boxed().toList()));
        show(() -> all(new StringBuffer("abc").chars().sum(), "a\r\nb\n\nc\n".lines().toList(), "".lines().count()));
        show(() -> List.of("b", "C", "a").stream().sorted(String.CASE_INSENSITIVE_ORDER).toList());
        show(() -> all("Title".toUpperCase(Locale.ROOT), "Ii".toLowerCase(new Locale("tr")),
                "i".toUpperCase(new Locale("tr"))));
        StringTokenizer words = new StringTokenizer(" one\ttwo;three ; four ");
        show(() -> all(words.countTokens(), words.nextToken(), words.nextToken(";"), words.nextElement()));
        show(() -> all(words.hasMoreTokens(), words.nextToken(), words.hasMoreElements()));
        show(words::nextToken);
        show(() -> Collections.list(new StringTokenizer("1+(2**3)", "+*()", true)));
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
