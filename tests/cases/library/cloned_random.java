// A clone of a Random shares its original's sequence. STMBench7's sequential replay depends on that.
import java.util.Random;

class Main {
    static class Dice extends Random implements Cloneable {
        Dice(long seed) { super(seed); }

        Dice copy() throws CloneNotSupportedException { return (Dice) clone(); }
    }

    public static void main(String[] args) throws CloneNotSupportedException {
        Dice original = new Dice(3), copy = original.copy();
        System.out.println(original.nextInt() + " " + copy.nextInt() + " " + original.nextInt());
        copy.setSeed(3);
        System.out.println(original.nextInt());
        // The spare Gaussian is copied, so both return it.
        original.nextGaussian();
        copy = original.copy();
        System.out.println(original.nextGaussian() == copy.nextGaussian());
    }
}
