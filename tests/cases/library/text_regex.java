// Regular expressions mean what they mean in Java, which is not always what they mean in PCRE2.
import java.util.*;
import java.util.concurrent.Callable;
import java.util.regex.*;

class Main {
    public static void main(String[] args) throws Exception {
        String text = "Ab_1 caf\u00e9 \u00c9T\u00c9\r\nx-y]z^& \u03b1\u03b2 $5.25\u2028\ud83d\ude00aa\n";
        String[] patterns = {
            "\\w+", "(?U)\\w+", "\\b\\S", "\\B.", ".+", "(?s).{9}", "(?d).+", "(?m)^.", "(?m).$", ".$", ".\\Z",
            "\\s\\z",
            "\\R", "\\h+", "[a-z&&[^aeiou]]+", "[^a-c[x-z]\\W]", "[\\w&&\\D&&[^_]]+", "[]^-]", "[a\\-z&]", "[^\\P{L}]+",
            "\\p{Alpha}+", "\\p{Punct}", "\\p{IsAlphabetic}+", "\\p{IsGreek}", "\\p{InGreek}", "\\p{Lu}", "\\pL{3}",
            "\\p{javaUpperCase}", "\\p{javaWhitespace}+.", "\\p{Sc}", "\\p{sc=Latin}+", "\\p{IsWhite_Space}.",
            "(?i)AB|\u00e9",
            "(?iu)\u00e9", "(?i)[A-C]+", "(?i)\\p{Lower}+", "(?i:a)b", "(a(?i)b)|X", "(?x) c a # note\n f",
            "\\Q$5.\\E\\d{2}",
            "\\u0041\\x62\\0137\\x{31}", "\\ud83d\\ude00", "[\\x{1F600}-\\x{1F64F}]", "(.)\\1", "(?<c>a)\\k<c>", "a\\7",
            "(?<=\\$)\\d", "(?<=\\d{1,2}\\.?)\\d", "(?<!a|caf?)[a-f]", "\\G.", "a++a", "(?>a*)b", "a{1,}?", "\\cJ",
            "\\X$",
            "(", "a)", "[a", "[]", "*a", "a**", "a{", "a{2", "a{3,2}", "[z-a]", "\\y", "\\", "(?<1>a)",
            "(?<n>a)(?<n>b)",
            "\\k<n>", "\\p{Nope}", "\\p{L", "(?z)", "\\xZ", "\\u12", "\\08", "[\\b]",
        };
        for (String pattern : patterns) {
            show(() -> pattern + " " + Pattern.compile(pattern).matcher(text).results()
                    .map(match -> match.start() + "-" + match.end()).toList());
        }
        Matcher m = Pattern.compile("(?<key>\\w+)=(\\d+)?(;)?", Pattern.CASE_INSENSITIVE).matcher("a=1; b= c=33");
        show(m::group);
        show(m::start);
        while (m.find()) {
            show(() -> all(m.group("key"), m.group(2), m.start(2), m.end("key"), m.groupCount(), m.hitEnd()));
        }
        show(() -> all(m.find(5), m, m.lookingAt(), m.hitEnd(), m.matches(), m.region(8, 11).matches(), m.group()));
        show(() -> m.group(4));
        show(() -> m.group("nope"));
        for (String replacement : new String[] {"$2:${key}", "\\$$10", "$4", "$", "$x", "${no}", "${key", "\\"}) {
            show(() -> m.replaceAll(replacement));
        }
        show(() -> all(m.replaceFirst("_"), m.replaceAll(match -> match.group(1).toUpperCase()), m.pattern().flags()));
        StringBuffer buffer = new StringBuffer();
        for (m.reset("x=1, y=2."); m.find(); ) m.appendReplacement(buffer, Matcher.quoteReplacement("$\\"));
        show(() -> m.appendTail(buffer));
        show(() -> all(Pattern.quote("a\\Eb"), "a\\Eb".matches(Pattern.quote("a\\Eb")), "abc".replaceAll("b*", "-")));
        show(() -> Pattern.compile("A.", Pattern.LITERAL | Pattern.CASE_INSENSITIVE).splitAsStream("1a.2ab").toList());
        show(() -> all(Pattern.compile("b").asPredicate().test("abc"),
                Pattern.compile("b").asMatchPredicate().test("abc")));
        show(() -> Pattern.compile("^b$").matcher("abc").region(1, 2).useAnchoringBounds(false).find());
        show(() -> all("ab".repeat(50_000).matches("[ab]*"), ("a".repeat(23) + "cb").matches("(a+)+b")));
        for (int i = 0; i < 1500; i++) {
            String pattern = pick(new String[] {"", "", "(?i)", "(?m)", "(?s)"}) + expression(2);
            StringBuilder input = new StringBuilder();
            for (int j = random.nextInt(9); j > 0; j--) input.append("aabbA1 \n\r".charAt(random.nextInt(9)));
            mix(pattern + input, () -> all(input.toString().replaceAll(pattern, "<$0>"),
                    Pattern.matches(pattern, input)));
        }
        System.out.println(digest);
    }

    static String expression(int depth) {
        String[] atoms = {"a", "b", ".", "\\w", "\\S", "[ab]", "[^a]", "[\\w&&[^b]]", "\\d"};
        String[] assertions = {"^", "$", "\\b", "\\B", "(?=a)", "(?!b)", "(?<=ab?)", "(?<!\\w{1,2})", "(?<=a\\w*)",
                "\\Z"};
        String[] quantifiers = {"", "", "", "*", "+", "?", "*?", "++", "{2}", "{1,2}?"};
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            int kind = random.nextInt(6);
            if (kind == 0) text.append(pick(assertions));
            else if (kind == 1 && depth > 0) text.append("(" + expression(depth - 1) + "|" + expression(depth - 1)
                    + ")");
            else text.append(pick(atoms) + pick(quantifiers));
        }
        return text.toString();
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
