// Text to bytes and back, in each charset and in Base64, with damaged input too.
import java.nio.charset.*;
import java.util.*;
import java.util.concurrent.Callable;

class Main {
    public static void main(String[] args) throws Exception {
        String text = "a\u00e9\u20ac\ud83d\ude00\ud800z\udc00";
        String[] names = {"utf8", "latin1", "ascii", "UTF-16", "utf-16be", "UTF-16LE", "Cp1252"};
        for (String name : names) show(() -> all(Charset.forName(name), Arrays.toString(text.getBytes(name))));
        show(() -> all(StandardCharsets.UTF_8 == Charset.forName("UTF-8"), Charset.isSupported("nope")));
        show(() -> all(new String(text.getBytes()), "".getBytes(StandardCharsets.UTF_16).length));
        show(() -> all(Charset.availableCharsets().get("us-ascii"),
                StandardCharsets.UTF_16.compareTo(StandardCharsets.UTF_8)));
        show(() -> Charset.forName("nope"));
        show(() -> Charset.forName("a b"));
        show(() -> "".getBytes("nope"));
        show(() -> new String(new byte[2], 1, 2));
        Integer[] edges = {0, 0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xD8, 0xDC, 0xE0, 0xED, 0xF0, 0xF4,
                0xF5};
        for (int i = 0; i < 3000; i++) {
            byte[] bytes = new byte[random.nextInt(7)];
            for (int j = 0; j < bytes.length; j++) bytes[j] = pick(edges).byteValue();
            for (String name : names) {
                mix(name + Arrays.toString(bytes), () -> new String(bytes, name).chars().boxed().toList());
            }
            mix("", () -> Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
            mix("", () -> Arrays.toString(Base64.getDecoder().decode(Base64.getEncoder().encode(bytes))));
        }
        System.out.println(digest);
        show(() -> Base64.getMimeEncoder().encodeToString(new byte[115]).replace("\r\n", "|"));
        show(() -> Base64.getMimeEncoder(10, new byte[] {'!'}).encodeToString("twelve bytes".getBytes()));
        for (String code : "|Q|QQ|QQ=|QQ==|QUI=|QUI==|QUJD=|QUJDR|Q Q==|QQ==QQ|-_8=|QQ==!".split("\\|")) {
            show(() -> all(code, outcome(() -> new String(Base64.getDecoder().decode(code))),
                    outcome(() -> Base64.getMimeDecoder().decode(code).length)));
        }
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
