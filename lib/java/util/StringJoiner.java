package java.util;

public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    /** Null until something is added, even an empty string. */
    private StringBuilder body;
    private String emptyValue;

    public StringJoiner(CharSequence delimiter) { this(delimiter, "", ""); }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.prefix = Objects.requireNonNull(prefix, "The prefix must not be null").toString();
        this.delimiter = Objects.requireNonNull(delimiter, "The delimiter must not be null").toString();
        this.suffix = Objects.requireNonNull(suffix, "The suffix must not be null").toString();
    }

    public StringJoiner setEmptyValue(CharSequence text) {
        emptyValue = Objects.requireNonNull(text, "The empty value must not be null").toString();
        return this;
    }

    public StringJoiner add(CharSequence text) {
        if (body == null) body = new StringBuilder();
        else body.append(delimiter);
        body.append(String.valueOf(text));
        return this;
    }

    public StringJoiner merge(StringJoiner other) { return other.body == null ? this : add(other.body.toString()); }
    public int length() { return body == null ? toString().length() : body.length() + (prefix + suffix).length(); }

    public String toString() {
        if (body != null) return prefix + body + suffix;
        return emptyValue != null ? emptyValue : prefix + suffix;
    }
}
