package java.util.regex;

import tamp.internal.Pcre;

/** Java's names for \p, as what goes between PCRE2's brackets. A table has a name=items entry between spaces. */
final class CharProperties {
    static final String WORD = "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}";

    private static final String CATEGORIES =
            " L Lu Ll Lt Lm Lo M Mn Me Mc N Nd Nl No Z Zs Zl Zp C Cc Cf Co Cs Cn P Pd Ps Pe Pc Po Pi Pf S Sm Sc Sk So ";
    private static final String GRAPHIC = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}";
    private static final String IGNORABLE = "\\x00-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}";
    private static final String IDENTIFIER_START = "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}";

    private static final String PLAIN = " Lower=a-z Upper=A-Z ASCII=\\x00-\\x7f Alpha=a-zA-Z Digit=0-9 Alnum=a-zA-Z0-9"
            + " Punct=[:punct:] Graph=[:graph:] Print=[:print:] Blank=[:blank:] Cntrl=[:cntrl:] XDigit=[:xdigit:]"
            + " Space=\\s LC=\\p{L&} LD=\\p{L}\\p{Nd} L1=\\x00-\\xff all=\\s\\S"
            + " javaLowerCase=\\p{Lowercase} javaUpperCase=\\p{Uppercase} javaTitleCase=\\p{Lt} javaDigit=\\p{Nd}"
            + " javaLetter=\\p{L} javaLetterOrDigit=\\p{L}\\p{Nd} javaAlphabetic=\\p{Alphabetic} javaDefined=\\P{Cn}"
            + " javaIdeographic=\\p{Ideographic} javaSpaceChar=\\p{Z} javaISOControl=\\p{Cc} javaMirrored=\\p{Bidi_M}"
            + " javaWhitespace=\\t-\\r\\x1c-\\x20\\x{1680}\\x{2000}-\\x{2006}\\x{2008}-\\x{200a}\\x{2028}\\x{2029}"
            + "\\x{205f}\\x{3000} javaIdentifierIgnorable=" + IGNORABLE
            + " javaJavaIdentifierStart=" + IDENTIFIER_START
            + " javaJavaIdentifierPart=" + IDENTIFIER_START + "\\p{Nd}\\p{Mn}\\p{Mc}" + IGNORABLE
            + " javaUnicodeIdentifierStart=\\p{ID_Start} javaUnicodeIdentifierPart=\\p{ID_Continue}" + IGNORABLE + " ";

    /** The rest of Java's Unicode properties, and the scripts, have the same names in PCRE2. */
    private static final String UNICODE = " lower=\\p{Lowercase} upper=\\p{Uppercase} alpha=\\p{Alphabetic}"
            + " lowercase=\\p{Lowercase} uppercase=\\p{Uppercase} titlecase=\\p{Lt} letter=\\p{L} digit=\\p{Nd}"
            + " alnum=\\p{Alphabetic}\\p{Nd} punct=\\p{P} punctuation=\\p{P} control=\\p{Cc} cntrl=\\p{Cc}"
            + " graph=" + GRAPHIC + " print=" + GRAPHIC + "\\p{Zs} blank=\\p{Zs}\\t space=\\p{White_Space}"
            + " xdigit=\\p{Nd}\\p{Hex} hexdigit=\\p{Nd}\\p{Hex} assigned=\\P{Cn} word=" + WORD + " ";

    private static final String BLOCKS = " basiclatin=\\x00-\\x7f latin1supplement=\\x80-\\xff"
            + " latinextendeda=\\x{100}-\\x{17f} latinextendedb=\\x{180}-\\x{24f}"
            + " combiningdiacriticalmarks=\\x{300}-\\x{36f} greek=\\x{370}-\\x{3ff} cyrillic=\\x{400}-\\x{4ff}"
            + " hebrew=\\x{590}-\\x{5ff} arabic=\\x{600}-\\x{6ff} devanagari=\\x{900}-\\x{97f} thai=\\x{e00}-\\x{e7f}"
            + " generalpunctuation=\\x{2000}-\\x{206f} hiragana=\\x{3040}-\\x{309f} katakana=\\x{30a0}-\\x{30ff}"
            + " cjkunifiedideographs=\\x{4e00}-\\x{9fff} hangulsyllables=\\x{ac00}-\\x{d7af}"
            + " emoticons=\\x{1f600}-\\x{1f64f} ";

    private CharProperties() {}

    /** Null if there is no such name. */
    static String find(String name, boolean prefersUnicode) {
        int equals = name.indexOf('=');
        if (equals >= 0) return keyed(loose(name.substring(0, equals)), name.substring(equals + 1));
        if (name.startsWith("In")) return lookUp(BLOCKS, loose(name.substring(2)));
        if (name.startsWith("Is")) return unicode(name.substring(2));
        String items = prefersUnicode ? lookUp(UNICODE, loose(name)) : null;
        return items != null ? items : plain(name);
    }

    static String inAnyCase(String items) {
        if (items.equals("a-z") || items.equals("A-Z")) return "a-zA-Z";
        if (" \\p{Lu} \\p{Ll} \\p{Lt} ".contains(" " + items + " ")) return "\\p{L&}";
        return items.equals("\\p{Lowercase}") || items.equals("\\p{Uppercase}") ? "\\p{Cased}" : items;
    }

    private static String keyed(String key, String value) {
        if (key.equals("sc") || key.equals("script")) return knownToPcre("sc:" + loose(value));
        if (key.equals("blk") || key.equals("block")) return lookUp(BLOCKS, loose(value));
        return key.equals("gc") || key.equals("generalcategory") ? plain(value) : null;
    }

    private static String plain(String name) {
        return CATEGORIES.contains(" " + name + " ") ? "\\p{" + name + "}" : lookUp(PLAIN, name);
    }

    private static String unicode(String name) {
        String items = lookUp(UNICODE, loose(name));
        if (items == null) items = plain(name);
        if (items == null) items = knownToPcre("sc:" + loose(name));
        return items != null ? items : knownToPcre(loose(name));
    }

    private static String knownToPcre(String name) {
        String items = "\\p{" + name + "}";
        return Pcre.regexProblem(items) == null ? items : null;
    }

    private static String lookUp(String table, String name) {
        int at = table.indexOf(" " + name + "=");
        return at < 0 ? null : table.substring(at + name.length() + 2, table.indexOf(' ', at + 1));
    }

    /** In lower case, with only letters and digits. */
    private static String loose(String name) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (RegexReader.isLetter(c) || RegexReader.isDigit(c)) kept.append((char) (c | 0x20));
        }
        return kept.toString();
    }
}
