// Arrays sorts, searches, copies and compares every element type, with the JDK's checks.
import java.util.*;
import java.util.function.*;

class Main {
    public static void main(String[] args) {
        for (int size : new int[] {0, 1, 2, 23, 24, 33, 500, 4000}) {
            for (int shape = 0; shape < 4; shape++) sortAll(size, shape);
        }
        double[] d = {Double.NaN, 0.0, -0.0, -1 / 0.0, 2.5, -2.5};
        float[] f = {Float.NaN, 0f, -0f, 1 / 0f, -3f};
        Arrays.parallelSort(d);
        Arrays.parallelSort(f, 0, 5);
        print(d, f, Arrays.binarySearch(d, -0.0), Arrays.binarySearch(f, Float.NaN), Arrays.equals(d, d.clone()));
        int[] a = {3, -1, 4, 1, 5};
        String[] s = {"b", null, "a"};
        print(Arrays.copyOf(a, 7), Arrays.copyOfRange(a, 4, 7), Arrays.copyOf(s, 1), Arrays.copyOfRange(s, 3, 4));
        print(Arrays.copyOf(s, 2, Object[].class).getClass(), Arrays.copyOfRange(s, 0, 1).getClass());
        print(Arrays.compare(a, new int[] {3}), Arrays.compare(a, null), Arrays.compareUnsigned(a, new int[] {3, 0}));
        print(Arrays.compare(s, new String[] {"b", "a"}), Arrays.mismatch(a, 1, 3, a, 1, 4), Arrays.mismatch(s, s));
        print(Arrays.compare(new char[] {'a'}, new char[] {'d'}), Arrays.compare(new byte[] {-1}, new byte[] {1}));
        print(Arrays.equals(s, new String[] {"x", null, "y"}, Comparator.nullsFirst(null)));
        Object[] nested = {a, s, new boolean[] {true}, new char[] {'x'}, null, new long[][] {{1L << 40}}};
        print(Arrays.deepHashCode(nested), Arrays.deepEquals(nested, nested.clone()), Arrays.toString((int[]) null));
        nested[4] = nested;
        print(nested);
        show(() -> Arrays.copyOf(a, -1));
        show(() -> Arrays.copyOfRange(a, 3, 2));
        run(() -> Arrays.sort(a, 3, 2));
        run(() -> Arrays.fill(a, -1, 2, 0));
        show(() -> Arrays.binarySearch(a, 0, 6, 0));
        run(() -> Arrays.sort(s));
        run(() -> Arrays.sort(new Object[] {1, "a"}));
        show(() -> Arrays.asList(s).get(3));
        show(() -> Arrays.asList(s).add("c"));
        Arrays.parallelPrefix(a, Integer::sum);
        Arrays.fill(s, 1, 3, "z");
        print(a, s, Arrays.stream(a, 1, 4).sum(), Arrays.stream(s).count(), Arrays.stream(d, 1, 3).sum());
    }

    static void sortAll(int n, int shape) {
        int[] ints = new int[n];
        Arrays.setAll(ints, i -> shape == 0 ? pick(1 << 30) - (1 << 29) : shape == 1 ? pick(3)
                : shape == 2 ? -i : Math.min(i, n - i));
        long[] longs = new long[n];
        double[] doubles = new double[n];
        Integer[] boxes = new Integer[n];
        Arrays.setAll(longs, i -> (long) ints[i] << 20);
        Arrays.setAll(doubles, i -> ints[i] / 3.0);
        Arrays.setAll(boxes, i -> ints[i]);
        short[] shorts = new short[n];
        char[] chars = new char[n];
        byte[] bytes = new byte[n];
        for (int i = 0; i < n; i++) bytes[i] = (byte) (chars[i] = (char) (shorts[i] = (short) ints[i]));
        Arrays.sort(ints);
        Arrays.sort(longs, n / 3, n);
        Arrays.sort(doubles);
        Arrays.sort(shorts);
        Arrays.sort(chars, 0, n / 2);
        Arrays.sort(bytes);
        Arrays.sort(boxes, Comparator.comparing(x -> x / 2 % 7));
        print(Arrays.hashCode(ints), Arrays.hashCode(longs), Arrays.hashCode(doubles), Arrays.hashCode(shorts),
                Arrays.hashCode(chars), Arrays.hashCode(bytes), Arrays.hashCode(boxes), Arrays.binarySearch(ints, 1));
    }

    static void print(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static void show(Supplier<?> action) {
        try {
            print(action.get());
        } catch (RuntimeException e) {
            boolean fromVm = e instanceof NullPointerException || e instanceof ClassCastException;
            print(e.getClass().getSimpleName(), fromVm ? "" : e.getMessage());
        }
    }

    static void run(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }

    static long seed = 1;

    static int pick(int bound) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return (int) (seed >>> 33) % bound;
    }
}
