// Class describes every kind of type, and reflect.Array widens but never narrows.
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.function.Supplier;

class Main {
    enum Coin { HEADS {}, TAILS }

    public static void main(String[] args) {
        class Local {}
        Class<?>[] types = {int.class, String[][].class, Runnable.class, Coin.class,
            Coin.HEADS.getClass(), Local.class};
        for (Class<?> type : types) {
            print(type, type.getSimpleName(), type.getCanonicalName(), type.getTypeName(), type.getPackageName());
            print(type.getSuperclass(), type.isEnum(), type.isMemberClass(),
                    type.isLocalClass(), type.isAnonymousClass());
        }
        print(Coin.HEADS.getDeclaringClass(), Coin.HEADS.compareTo(Coin.TAILS), Coin.valueOf("TAILS"));
        show(() -> Coin.valueOf("EDGE"));
        show(() -> String.class.cast(1));
        show(() -> String.class.asSubclass(Number.class));
        long[][] grid = (long[][]) Array.newInstance(long.class, 2, 3);
        Array.set(grid[1], 2, 'a');
        print(Array.getLength(grid[0]), Array.get(grid[1], 2), Array.getDouble(grid[1], 2));
        show(() -> Array.getInt(grid[0], 0));
        show(() -> Array.getLength("text"));
        print(Objects.deepEquals(grid, new long[][] {{0, 0, 0}, {0, 0, 97}}), Objects.hash(1, "a", null));
        show(() -> Objects.checkIndex(3, 3));
        show(() -> Objects.checkFromToIndex(2, 1, 3));
        show(() -> Objects.checkFromIndexSize(2, 2, 3));
        show(() -> Objects.requireNonNullElse(null, null));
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
