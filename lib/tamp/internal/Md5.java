package tamp.internal;

/** The digest of RFC 1321, which name-based UUIDs are made from. */
public final class Md5 {
    private static final int[] ROTATIONS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};

    private Md5() {}

    /** The digest's four words, each with its first byte lowest. */
    public static int[] digest(byte[] message) {
        int[] words = new int[((message.length + 8) / 64 + 1) * 16];
        for (int i = 0; i <= message.length; i++) {
            words[i / 4] |= (i < message.length ? message[i] & 0xFF : 0x80) << i % 4 * 8;
        }
        words[words.length - 2] = message.length << 3;
        words[words.length - 1] = message.length >>> 29;
        int[] state = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
        for (int start = 0; start < words.length; start += 16) absorb(state, words, start);
        return state;
    }

    private static void absorb(int[] state, int[] words, int start) {
        int a = state[0], b = state[1], c = state[2], d = state[3];
        for (int step = 0; step < 64; step++) {
            int mixed = a + (int) (long) (Math.abs(Math.sin(step + 1)) * 0x1p32) + switch (step / 16) {
                case 0 -> (b & c | ~b & d) + words[start + step];
                case 1 -> (d & b | ~d & c) + words[start + (5 * step + 1) % 16];
                case 2 -> (b ^ c ^ d) + words[start + (3 * step + 5) % 16];
                default -> (c ^ (b | ~d)) + words[start + 7 * step % 16];
            };
            a = d;
            d = c;
            c = b;
            b += Integer.rotateLeft(mixed, ROTATIONS[step / 16 * 4 + step % 4]);
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
    }
}
