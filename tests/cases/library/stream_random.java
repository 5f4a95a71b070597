// The seeded sequences of Random and SplittableRandom, and UUID.
import java.util.*;
import java.util.concurrent.*;
import java.util.random.*;

class Main {
    interface Action {
        void run() throws Exception;
    }

    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void draw(RandomGenerator random) {
        byte[] bytes = new byte[11];
        random.nextBytes(bytes);
        show(bytes, random.nextInt(), random.nextLong(), random.nextBoolean(), random.nextFloat(), random.nextDouble());
        for (int bound : new int[] {1, 10, 64, 1_500_000_000}) {
            show(random.nextInt(bound), random.nextInt(-bound, bound), random.nextLong(bound),
                    random.nextLong(-3, bound));
        }
        show(random.nextLong(Long.MIN_VALUE, 5), random.nextFloat(3), random.nextFloat(-1, 2));
        show(random.nextDouble(3), random.nextDouble(-1, 2), random.ints(2).toArray(), random.longs(2).toArray());
        show(random.ints(5, 0, 16).toArray(), random.ints(1, 7).limit(5).toArray(), random.ints().findFirst());
        show(random.longs(2, 0, 9).toArray(), random.longs(0, 9).findFirst(), random.longs().findFirst());
        show(random.doubles(2).toArray(), random.doubles(1, 2).findFirst(), random.doubles().findFirst());
        fails(() -> random.nextInt(0));
        fails(() -> random.nextLong(2, 2));
        fails(() -> random.nextDouble(-1));
        fails(() -> random.ints(-1));
        fails(() -> random.doubles(2, 1));
    }

    static void seeded() throws Exception {
        draw(new Random(42));
        draw(new SplittableRandom(42));
        show(new SplittableRandom(1).split().nextLong(), new SplittableRandom(1).splits(3).count());
        Random random = new Random(7);
        long digest = 0;
        for (int i = 0; i < 100_001; i++) digest = digest * 31 + Double.doubleToLongBits(random.nextGaussian());
        random.setSeed(7);
        show(digest, random.nextGaussian(), random.nextGaussian(5, 0), random.nextExponential() >= 0);
    }

    static void unseeded() throws Exception {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        show(random.ints(1000, 3, 6).distinct().sorted().toArray(), random.nextInt(1), random.nextLong(4, 5));
        show(Double.isFinite(random.nextGaussian()), new Random().nextLong() != new Random().nextLong());
        show(RandomGenerator.getDefault().nextInt(1));
        fails(() -> random.setSeed(1));
    }

    static void uuids() throws Exception {
        UUID fresh = UUID.randomUUID(), timed = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        show(fresh.version(), fresh.variant(), UUID.fromString(fresh.toString()).equals(fresh));
        show(timed, timed.hashCode(), timed.timestamp(), timed.clockSequence(), timed.node());
        show(timed.getMostSignificantBits(), timed.getLeastSignificantBits(), timed.compareTo(new UUID(0, 0)));
        show(UUID.nameUUIDFromBytes(new byte[0]), UUID.nameUUIDFromBytes(new byte[120]), UUID.fromString("1-2-3-4-5"));
        fails(() -> UUID.fromString("1-2"));
        fails(() -> fresh.timestamp());
    }

    public static void main(String[] args) throws Exception {
        seeded();
        unseeded();
        uuids();
    }
}
