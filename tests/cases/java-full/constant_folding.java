// Constant expressions give what the same operations give at run time.
public class Main {
    static final int EARLY = Later.VALUE + 1;
    static final byte NARROW = 'a';
    static final double WIDENED = 1 / 2 + 1f / 3;

    static class Later {
        static final int VALUE = 41;
        static { System.out.println("a constant must not initialize its class"); }
    }

    public static void main(String[] args) {
        System.out.println("" + EARLY + NARROW + ' ' + WIDENED);
        System.out.println("" + Integer.MIN_VALUE / -1 + " " + Long.MIN_VALUE % -1 + " " + -7 % 3 + " " + -7.5 % 2);
        System.out.println("" + (1 << 33) + " " + (1L << 33) + " " + (-1 >>> 28) + " " + (-1L >>> 60) + " " + (1 << 33L));
        System.out.println("" + (byte) 200 + " " + (int) (char) -1 + " " + (short) 1e10 + " " + (long) (0.0 / 0));
        System.out.println("" + (int) 1e10 + " " + (byte) -1e10f + " " + (float) Long.MAX_VALUE + " " + ~'a');
        System.out.println(1e7 + " " + 9999999.0 + " " + 0.001 + " " + 0.00099 + " " + -0.0 + " " + 100f + " " + 0.001f);
        System.out.println(Double.MIN_VALUE + " " + Float.MIN_VALUE + " " + Double.MAX_VALUE + " " + 1 / 0.0 + " " + 0f / 0);
        System.out.println(0.1f + 0.2f + " " + (0.1 + 0.2) + " " + (16777217 == 16777216f) + " " + (0.0 == -0.0));
        System.out.println('a' + 1 + "" + (char) ('a' + 1) + 'a' + 1 + (true ? 'a' : 0) + (true ? 'a' : 0L) + (false ? 1.0 : 1));
        final String joined = "a" + 1 + true;
        System.out.println((joined == "a1true") + " " + ((true ? "x" : "y") + "z" == "xz") + " " + ((String) "a" + "b" == "ab"));
        try {
            System.out.println(1 / 0);
        } catch (ArithmeticException e) {
            System.out.println("division by zero is not a constant");
        }
    }
}
