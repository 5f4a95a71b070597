// An operand is not changed by a later operand that assigns its variable.
class Main {
    int field;

    static String three(int a, int b, int c) { return a + "," + b + "," + c; }
    static String many(int first, int... rest) { return first + ":" + rest[0] + rest[1]; }
    int plus(int n) { return field + n; }

    static int returned() {
        int x = 1;
        try { return x; } finally { x = 2; }
    }

    public static void main(String[] args) {
        int x = 1;
        System.out.println(x + (x = 5) + x);
        System.out.println(three(x, x++, ++x) + " " + many(x, x--, x));
        x += x++ + ++x;
        x = x++;
        System.out.println(x + " " + ((x = 1) + (x = 2)) + " " + (x < (x = 9)) + " " + (+x - (x = 3)));
        System.out.println(x + switch (x) { case 3 -> { x = 100; yield 1; } default -> 0; });

        int[] a = {0, 0, 0}, b = {7, 8, 9}, first = a;
        int i = 0;
        a[i] = i = 2;
        a[i++ - 1] += i;
        a[(a = b)[0] - 5] = 4;
        System.out.println(first[0] + " " + first[1] + " " + first[2] + " " + b[2]);
        for (int element : a) { a = first; System.out.print(element); }
        int[][] grid = new int[i][i = 1];
        System.out.println(" " + grid.length + grid[0].length);

        Main one = new Main(), two = new Main(), kept = one;
        two.field = 50;
        one.field = (one = two).field + 1;
        System.out.println(kept.field + " " + one.plus((one = kept).field));
        Object lock = kept;
        synchronized (lock) { lock = null; }
        String text = "a";
        text += text = "b";
        System.out.println(Thread.holdsLock(kept) + " " + text + " " + returned());
    }
}
