// The integer boxes print, parse and count bits at the edges of their ranges.
import java.util.function.Supplier;

class Main {
    public static void main(String[] args) {
        for (long l : new long[] {0, 1, -1, 10, -129, 1L << 31, 0x123456789ABCDEFL, Long.MAX_VALUE, Long.MIN_VALUE}) {
            int i = (int) l;
            print(l, Long.toString(l, 36), Long.toHexString(l), Long.toOctalString(l), Long.toUnsignedString(l));
            print(Long.bitCount(l), Long.numberOfLeadingZeros(l), Long.numberOfTrailingZeros(l), Long.reverse(l));
            print(Long.highestOneBit(l), Long.reverseBytes(l), Long.rotateLeft(l, 68), Long.hashCode(l));
            print(Long.divideUnsigned(l, 7), Long.remainderUnsigned(l, -2), Long.compareUnsigned(l, 5));
            print(i, Integer.toString(i, 99), Integer.toBinaryString(i), Integer.toUnsignedString(i, 7));
            print(Integer.bitCount(i), Integer.numberOfLeadingZeros(i), Integer.numberOfTrailingZeros(i));
            print(Integer.reverse(i), Integer.reverseBytes(i), Integer.highestOneBit(i), Integer.signum(i));
            print(Integer.remainderUnsigned(i, 7), Short.reverseBytes((short) i), Byte.toUnsignedInt((byte) i));
        }
        String[] texts = {"", "-", "+7", "-128", "128", " 1",
            "2147483648", "-2147483648", "4294967296", "\u0663", null};
        for (String text : texts) {
            show(() -> Integer.parseInt(text));
            show(() -> Byte.valueOf(text));
            show(() -> Integer.parseUnsignedInt(text));
            show(() -> Long.parseLong(text, 16));
        }
        for (String text : new String[] {"0", "010", "-0x80000000", "#ff", "0x-1", "09", "0x", ""}) {
            show(() -> Integer.decode(text));
            show(() -> Short.decode(text));
        }
        show(() -> Long.parseLong("9223372036854775808"));
        show(() -> Long.parseUnsignedLong("18446744073709551615"));
        show(() -> Long.parseUnsignedLong("18446744073709551616"));
        show(() -> Integer.parseInt("1", 37));
        print(Integer.valueOf(127) == Integer.valueOf(127), Long.valueOf(1).equals(1), Integer.TYPE, Void.TYPE);
        print(Boolean.parseBoolean("TRUE"), Boolean.TRUE.hashCode(), Boolean.compare(false, true));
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
