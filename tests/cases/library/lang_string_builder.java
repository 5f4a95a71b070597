// StringBuilder and StringBuffer grow, edit in place and check their ranges.
import java.util.function.Supplier;

class Main {
    public static void main(String[] args) {
        StringBuilder b = new StringBuilder();
        b.append(1).append(Long.MIN_VALUE).append(' ').append(1.5f).append(true).append((String) null);
        print(b, b.length(), b.capacity());
        b.setLength(3);
        print(b.insert(0, 2.5).insert(1, new char[] {'x', 'y'}).insert(0, "hello", 1, 3).toString());
        print(b.append(b).toString(), b.delete(2, 99).toString(), b.replace(1, 9, "abc").toString());
        print(b.deleteCharAt(0).appendCodePoint(0x1F600).reverse().toString(), b.indexOf("b"), b.lastIndexOf(""));
        b.trimToSize();
        print(b.capacity(), b.compareTo(new StringBuilder("a")), b.isEmpty(), b.substring(2));
        b.setLength(0);
        b.setLength(2);
        print((int) b.charAt(1), new StringBuffer("ab").append(1).insert(0, 'c').reverse().deleteCharAt(0));
        show(() -> b.charAt(2));
        show(() -> b.deleteCharAt(-1));
        show(() -> b.insert(3, "x"));
        show(() -> b.delete(3, 4));
        show(() -> b.replace(2, 1, ""));
        show(() -> b.substring(1, 3));
        show(() -> b.append("abc", 2, 4));
        show(() -> b.append(new char[1], 1, 1));
        show(() -> b.appendCodePoint(0x110000));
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
