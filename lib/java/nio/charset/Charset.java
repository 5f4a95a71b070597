package java.nio.charset;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import tamp.internal.Codec;

/** Every instance is a tamp.internal.Codec. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;
    private final String[] aliases;

    protected Charset(String name, String[] aliases) {
        this.name = name;
        this.aliases = aliases;
    }

    public static Charset defaultCharset() { return Codec.UTF_8; }
    public static boolean isSupported(String name) { return find(name) != null; }

    public static Charset forName(String name) {
        Charset found = find(name);
        if (found == null) throw new UnsupportedCharsetException(name);
        return found;
    }

    public static SortedMap<String, Charset> availableCharsets() {
        SortedMap<String, Charset> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Charset charset : Codec.all()) all.put(charset.name, charset);
        return all;
    }

    private static Charset find(String name) {
        checkName(name);
        for (Charset charset : Codec.all()) {
            if (charset.name.equalsIgnoreCase(name)) return charset;
            for (String alias : charset.aliases) {
                if (alias.equalsIgnoreCase(name)) return charset;
            }
        }
        return null;
    }

    private static void checkName(String name) {
        if (name == null) throw new IllegalArgumentException("Null charset name");
        if (name.isEmpty()) throw new IllegalCharsetNameException(name);
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean isLegal = c < 128 && Character.isLetterOrDigit(c) || i > 0 && "-+:_.".indexOf(c) >= 0;
            if (!isLegal) throw new IllegalCharsetNameException(name);
        }
    }

    public final String name() { return name; }
    public String displayName() { return name; }
    public final Set<String> aliases() { return Set.of(aliases); }
    public boolean canEncode() { return true; }
    public final String toString() { return name; }
    public final int hashCode() { return name.hashCode(); }
    public final boolean equals(Object other) { return this == other; }
    public final int compareTo(Charset other) { return name.compareToIgnoreCase(other.name); }
}
