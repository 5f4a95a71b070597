package java.util;

import java.io.Serializable;
import tamp.internal.LocaleData;

public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = of("", ""), ENGLISH = of("en", ""), US = of("en", "US"), UK = of("en", "GB");
    public static final Locale CANADA = of("en", "CA"), CANADA_FRENCH = of("fr", "CA");
    public static final Locale FRENCH = of("fr", ""), FRANCE = of("fr", "FR");
    public static final Locale GERMAN = of("de", ""), GERMANY = of("de", "DE");
    public static final Locale ITALIAN = of("it", ""), ITALY = of("it", "IT");
    public static final Locale JAPANESE = of("ja", ""), JAPAN = of("ja", "JP");
    public static final Locale KOREAN = of("ko", ""), KOREA = of("ko", "KR");
    public static final Locale CHINESE = of("zh", ""), CHINA = of("zh", "CN"), TAIWAN = of("zh", "TW");
    public static final Locale SIMPLIFIED_CHINESE = CHINA, PRC = CHINA, TRADITIONAL_CHINESE = TAIWAN;

    private final String language;
    private final String country;
    private final String variant;

    public Locale(String language) { this(language, ""); }
    public Locale(String language, String country) { this(language, country, ""); }

    public Locale(String language, String country, String variant) {
        this(variant.toString(), language.toLowerCase(), country.toUpperCase(), true);
    }

    /** For parts that are in the right case, so that the constants do not reach case conversion. */
    private Locale(String variant, String language, String country, boolean normalized) {
        this.language = language;
        this.country = country;
        this.variant = variant;
    }

    private static Locale of(String language, String country) { return new Locale("", language, country, true); }

    public static Locale getDefault() { return LocaleData.chosenDefault == null ? US : LocaleData.chosenDefault; }

    public static void setDefault(Locale locale) {
        LocaleData.chosenDefault = Objects.requireNonNull(locale, "Can't set default locale to NULL");
    }

    public static Locale forLanguageTag(String tag) {
        String[] parts = tag.split("-");
        String language = parts.length == 0 || parts[0].equals("und") || tag.contains("_") ? "" : parts[0];
        int region = parts.length > 1 && parts[1].length() == 4 ? 2 : 1;
        return new Locale(language, region < parts.length && parts[region].length() > 1 ? parts[region] : "");
    }

    public String getLanguage() { return language; }
    public String getCountry() { return country; }
    public String getVariant() { return variant; }
    public Object clone() { return new Locale(variant, language, country, true); }
    public int hashCode() { return (language.hashCode() * 961 + country.hashCode()) * 31 + variant.hashCode(); }

    public boolean equals(Object other) {
        return other instanceof Locale that
                && language.equals(that.language) && country.equals(that.country) && variant.equals(that.variant);
    }

    public String toLanguageTag() {
        return (language.isEmpty() ? "und" : language) + prefixed("-", country) + prefixed("-", variant);
    }

    public String toString() {
        if (language.isEmpty() && country.isEmpty()) return "";
        return language + prefixed("_", country + prefixed("_", variant));
    }

    private static String prefixed(String prefix, String part) { return part.isEmpty() ? "" : prefix + part; }
}
