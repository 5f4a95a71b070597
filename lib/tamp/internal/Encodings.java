package tamp.internal;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.UnmappableCharacterException;
import java.util.Objects;

/** Charsets as java.io names them. */
public final class Encodings {
    private Encodings() {}

    public static Charset named(String name) throws UnsupportedEncodingException {
        Objects.requireNonNull(name, "charsetName");
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UnsupportedEncodingException(name);
        }
    }

    public static byte[] encodeStrictly(String text, Charset charset) throws UnmappableCharacterException {
        byte[] bytes = text.getBytes(charset);
        if (!new String(bytes, charset).equals(text)) throw new UnmappableCharacterException(1);
        return bytes;
    }

    /** What encodes the next piece of a text: only the first piece of UTF-16 has a byte-order mark. */
    public static Charset after(boolean hasWritten, Charset charset) {
        return hasWritten && charset.name().equals("UTF-16") ? Charset.forName("UTF-16BE") : charset;
    }

    public static String historicalName(Charset charset) {
        return switch (charset.name()) {
            case "UTF-8" -> "UTF8";
            case "US-ASCII" -> "ASCII";
            case "ISO-8859-1" -> "ISO8859_1";
            case "UTF-16BE" -> "UnicodeBigUnmarked";
            case "UTF-16LE" -> "UnicodeLittleUnmarked";
            case "windows-1252" -> "Cp1252";
            default -> charset.name();
        };
    }
}
