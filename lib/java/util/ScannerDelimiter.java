package java.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a Scanner's tokens, as distances from its position. White space needs no regular expression. */
class ScannerDelimiter {
    Pattern pattern() { return Pattern.compile("\\p{javaWhitespace}+"); }

    int tokenStart(ScannerInput input) {
        int at = 0;
        while (Character.isWhitespace(input.peek(at))) at++;
        return at;
    }

    int tokenEnd(ScannerInput input, int start) {
        int at = start;
        while (input.peek(at) >= 0 && !Character.isWhitespace(input.peek(at))) at++;
        return at;
    }

    static final class OfPattern extends ScannerDelimiter {
        private final Pattern pattern;

        OfPattern(Pattern pattern) { this.pattern = pattern; }

        Pattern pattern() { return pattern; }

        int tokenStart(ScannerInput input) {
            Matcher matcher = match(input, pattern, 0, Integer.MAX_VALUE, true);
            return matcher == null ? 0 : matcher.end() - input.position;
        }

        int tokenEnd(ScannerInput input, int start) {
            Matcher matcher = match(input, pattern, start, Integer.MAX_VALUE, false);
            if (matcher != null && matcher.end() == input.position + start) {
                int next = start + Character.charCount(input.text.codePointAt(input.position + start));
                matcher = match(input, pattern, next, Integer.MAX_VALUE, false);
            }
            return (matcher == null ? input.text.length() : matcher.start()) - input.position;
        }
    }

    /** The first match between those distances, or null. It reads on while more input could change the answer. */
    static Matcher match(ScannerInput input, Pattern pattern, int from, int to, boolean isAnchored) {
        while (true) {
            int held = input.text.length() - input.position;
            Matcher matcher = pattern.matcher(input.text);
            matcher.region(input.position + from, input.position + Math.min(to, held)).useAnchoringBounds(false);
            boolean isFound = isAnchored ? matcher.lookingAt() : matcher.find();
            if (to <= held || input.isComplete() || !matcher.hitEnd() || !input.readMore()) {
                return isFound ? matcher : null;
            }
        }
    }
}
