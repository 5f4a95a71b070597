// Character classifies all of Latin-1 and samples of other scripts.
class Main {
    static String describe(int c) {
        boolean[] facts = {
            Character.isLetter(c), Character.isDigit(c), Character.isAlphabetic(c), Character.isUpperCase(c),
            Character.isLowerCase(c), Character.isWhitespace(c), Character.isSpaceChar(c), Character.isISOControl(c),
            Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c), Character.isDefined(c)
        };
        StringBuilder text = new StringBuilder();
        for (boolean fact : facts) text.append(fact ? 'y' : '-');
        return text + " " + Character.getType(c) + " " + Character.toUpperCase(c) + " " + Character.toLowerCase(c)
                + " " + Character.toTitleCase(c) + " " + Character.digit(c, 16) + " " + Character.getNumericValue(c);
    }

    public static void main(String[] args) {
        long digest = 0;
        for (int c = 0; c < 256; c++) digest = 31 * digest + describe(c).hashCode();
        print(digest);
        for (int c : new int[] {-1, 0x1C5, 0x3A3, 0x663, 0x2003, 0x2167, 0x4E2D, 0xD800, 0xFF41, 0x10400, 0x1D7D9}) {
            print(describe(c));
        }
        print(Character.forDigit(11, 16), (int) Character.forDigit(2, 2), Character.digit('8', 8));
        print((int) Character.highSurrogate(0x1F600), Character.toCodePoint('\ud83d', '\ude00'));
    }

    static void print(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append('[').append(value).append(']');
        System.out.println(line);
    }
}
