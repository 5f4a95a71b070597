package java.lang;

/** The boxes inherit TYPE from these interfaces, which spares them a static initializer. */
final class PrimitiveTypes {
    interface OfBoolean { Class<Boolean> TYPE = boolean.class; }
    interface OfCharacter { Class<Character> TYPE = char.class; }
    interface OfByte { Class<Byte> TYPE = byte.class; }
    interface OfShort { Class<Short> TYPE = short.class; }
    interface OfInteger { Class<Integer> TYPE = int.class; }
    interface OfLong { Class<Long> TYPE = long.class; }
    interface OfFloat { Class<Float> TYPE = float.class; }
    interface OfDouble { Class<Double> TYPE = double.class; }

    private PrimitiveTypes() {}
}
