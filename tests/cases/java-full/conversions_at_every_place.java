// Boxing, narrowing and casts that erasure needs, in assignments, increments, loops and switches.
import java.util.Iterator;

class Main {
    static class Cell<T> { T value; T[] values; Cell(T value) { this.value = value; } }
    enum Empty {}
    static class Letters implements Cloneable, Iterable<Character>, Iterator<Character> {
        char next = 'a';
        public Iterator<Character> iterator() { return this; }
        public boolean hasNext() { return next < 'c'; }
        public Character next() { return next++; }
    }

    static <T extends Integer> long twice(T n) { return n * 2L; }
    static <T extends Cloneable & Iterable<Character>> int sum(T all) {
        int sum = 0;
        for (int c : all) sum += c;
        return sum;
    }
    static Main nothing() { System.out.print("evaluated "); return null; }
    static final int CONSTANT = 3;
    final int instanceConstant = 4;

    public static void main(String[] args) {
        Cell<Byte> small = new Cell<>((byte) 127);
        Cell<Character> letter = new Cell<>('a');
        Cell<String> text = new Cell<>(null);
        Cell<Integer> number = new Cell<>(1);
        number.values = new Integer[] {5};
        System.out.println(small.value++ + " " + small.value + " " + ++letter.value + " " + (text.value += 'c'));
        System.out.println((number.value <<= 33L) + " " + number.values[0]-- + " " + number.values.length);
        Object anything = 1;
        anything += "s";
        Short boxed = 'x';
        float rounded = 16777217;
        System.out.println(anything + " " + boxed + " " + rounded + " " + (double) number.value + (int) (Object) 8);
        System.out.println(twice(21) + " " + sum(new Letters()) + " " + Empty.values().length);
        switch (letter.value) { case 'b' -> System.out.println("b"); default -> System.out.println("other"); }
        for (String key : new String[] {"Aa", "BB", "C#"}) {
            System.out.print(switch (key) { case "Aa" -> 1; case "BB" -> 2.5; default -> 'c'; } + " ");
        }
        System.out.println(nothing().CONSTANT);
        try { anything = nothing().instanceConstant; } catch (NullPointerException e) { System.out.println("null"); }
        try { ((Object[]) number.values)[0] = ""; } catch (ArrayStoreException e) { System.out.println("store"); }
        try { anything = new int[0][-1]; } catch (NegativeArraySizeException e) { System.out.println(e.getMessage()); }
        ((Cell) text).value = 5;
        Object unchecked = text.value;
        try { text.value.hashCode(); } catch (ClassCastException e) { System.out.println("polluted " + unchecked); }
    }
}
