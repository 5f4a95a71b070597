package java.util;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.nio.charset.Charset;
import tamp.internal.LocaleData;

public final class Formatter implements Closeable, Flushable {
    /** Null once closed. */
    private Appendable out;
    private final Locale locale;
    private final boolean hasDefaultLocale;
    private IOException failure;

    public Formatter() { this((Appendable) null); }
    public Formatter(Appendable out) { this(out, LocaleData.chosenDefault, true); }
    public Formatter(Locale locale) { this(null, locale); }
    public Formatter(Appendable out, Locale locale) { this(out, locale, false); }
    public Formatter(PrintStream out) { this((Appendable) Objects.requireNonNull(out)); }
    public Formatter(OutputStream out) { this(new BufferedWriter(new OutputStreamWriter(out))); }
    public Formatter(File file) throws FileNotFoundException { this(new FileOutputStream(file)); }
    public Formatter(String path) throws FileNotFoundException { this(new File(path)); }

    public Formatter(OutputStream out, Charset charset, Locale locale) {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)), locale);
    }

    private Formatter(Appendable out, Locale locale, boolean hasDefaultLocale) {
        this.out = out == null ? new StringBuilder() : out;
        this.locale = locale;
        this.hasDefaultLocale = hasDefaultLocale;
    }

    public Appendable out() {
        if (out == null) throw new FormatterClosedException();
        return out;
    }

    public Locale locale() {
        out();
        return locale == null && hasDefaultLocale ? Locale.US : locale;
    }

    public IOException ioException() { return failure; }
    public String toString() { return out().toString(); }

    public void flush() {
        try {
            if (out() instanceof Flushable flushable) flushable.flush();
        } catch (IOException e) {
            failure = e;
        }
    }

    public void close() {
        try {
            if (out instanceof Closeable closeable) closeable.close();
        } catch (IOException e) {
            failure = e;
        } finally {
            out = null;
        }
    }

    public Formatter format(String format, Object... values) { return format(locale, format, values); }

    public Formatter format(Locale locale, String format, Object... values) {
        out();
        int ordinary = 0;
        int index = -1;
        int written = 0;
        for (FormatSpecifier specifier = FormatSpecifier.parse(format); specifier != null; specifier = specifier.next) {
            write(format.substring(written, specifier.start));
            written = specifier.end;
            if (!specifier.takesValue()) {
                write(specifier.conversion == 'n' ? "\n" : specifier.justify("%"));
                continue;
            }
            if (!specifier.has('<')) index = specifier.position > 0 ? specifier.position - 1 : ordinary++;
            if (index < 0 || values != null && index >= values.length) {
                throw new MissingFormatArgumentException(specifier.describe());
            }
            print(specifier, values == null ? null : values[index], locale);
        }
        write(format.substring(written));
        return this;
    }

    private void print(FormatSpecifier specifier, Object value, Locale locale) {
        if (specifier.conversion == 's' && value instanceof Formattable formattable) {
            Formatter target = locale == this.locale ? this : new Formatter(out, locale);
            formattable.formatTo(target, specifier.formattableFlags(), specifier.width, specifier.precision);
        } else {
            write(specifier.justify(new FormatConversion(specifier, locale).apply(value)));
        }
    }

    private void write(String text) {
        try {
            if (!text.isEmpty()) out.append(text);
        } catch (IOException e) {
            failure = e;
        }
    }
}
