package java.util.regex;

/** Fills in the $1 and ${name} of a replacement string. */
final class Replacement {
    private final String template;
    private final Matcher matcher;
    private int at;

    private Replacement(String template, Matcher matcher) {
        this.template = template;
        this.matcher = matcher;
    }

    static String expand(String template, Matcher matcher) {
        boolean isPlain = template.indexOf('$') < 0 && template.indexOf('\\') < 0;
        return isPlain ? template : new Replacement(template, matcher).expand();
    }

    private String expand() {
        StringBuilder result = new StringBuilder();
        while (at < template.length()) {
            char c = template.charAt(at++);
            if (c == '$') {
                String group = matcher.group(reference());
                if (group != null) result.append(group);
            } else {
                result.append(c == '\\' ? next("character to be escaped is missing") : c);
            }
        }
        return result.toString();
    }

    private char next(String complaint) {
        if (at == template.length()) throw new IllegalArgumentException(complaint);
        return template.charAt(at++);
    }

    private int peek() { return at < template.length() ? template.charAt(at) : -1; }

    /** Takes as many digits as still name a group. */
    private int reference() {
        char first = next("Illegal group reference: group index is missing");
        if (first == '{') return namedReference();
        if (!RegexReader.isDigit(first)) throw new IllegalArgumentException("Illegal group reference");
        int group = first - '0';
        while (RegexReader.isDigit(peek()) && 10 * group + peek() - '0' <= matcher.groupCount()) {
            group = 10 * group + template.charAt(at++) - '0';
        }
        return group;
    }

    private int namedReference() {
        int start = at;
        while (RegexReader.isLetter(peek()) || RegexReader.isDigit(peek())) at++;
        String name = template.substring(start, at);
        if (name.isEmpty()) throw new IllegalArgumentException("named capturing group has 0 length name");
        if (peek() != '}') throw new IllegalArgumentException("named capturing group is missing trailing '}'");
        at++;
        if (RegexReader.isDigit(name.charAt(0))) {
            throw new IllegalArgumentException("capturing group name {" + name + "} starts with digit character");
        }
        int group = matcher.pattern().groupNamed(name);
        if (group < 0) throw new IllegalArgumentException("No group with name {" + name + "}");
        return group;
    }
}
