package java.lang;

import java.util.Comparator;

/** String inherits its constant from here, which spares it a static initializer. */
interface StringConstants {
    Comparator<String> CASE_INSENSITIVE_ORDER = String::compareToIgnoreCase;
}
