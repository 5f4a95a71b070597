package java.util.regex;

public class PatternSyntaxException extends IllegalArgumentException {
    private final String description;
    private final String pattern;
    private final int index;

    public PatternSyntaxException(String description, String pattern, int index) {
        this.description = description;
        this.pattern = pattern;
        this.index = index;
    }

    public String getDescription() { return description; }
    public String getPattern() { return pattern; }
    public int getIndex() { return index; }

    public String getMessage() {
        String message = description + (index >= 0 ? " near index " + index : "") + "\n" + pattern;
        if (index < 0 || pattern == null || index >= pattern.length()) return message;
        StringBuilder marked = new StringBuilder(message).append('\n');
        for (int i = 0; i < index; i++) marked.append(pattern.charAt(i) == '\t' ? '\t' : ' ');
        return marked.append('^').toString();
    }
}
