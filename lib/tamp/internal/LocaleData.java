package tamp.internal;

import java.util.Locale;

/** How the commoner languages punctuate numbers. Null stands for English, so that formatting need make no Locale. */
public final class LocaleData {
    /** Null until the program sets one. */
    public static volatile Locale chosenDefault;

    private LocaleData() {}

    public static char decimalSeparator(Locale locale) { return groupingSeparator(locale) == ',' ? '.' : ','; }

    public static char groupingSeparator(Locale locale) {
        if (locale == null) return ',';
        if (speaks(locale, " fr ")) return locale.getCountry().equals("CA") ? '\u00A0' : '\u202F';
        if (speaks(locale, " bg cs fi hu nb no pl ru sk sv uk ")) return '\u00A0';
        return speaks(locale, " da de el es id it nl pt ro tr vi ") ? '.' : ',';
    }

    private static boolean speaks(Locale locale, String languages) {
        return languages.contains(" " + locale.getLanguage() + " ");
    }
}
