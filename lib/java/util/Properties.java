package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.function.Consumer;

public class Properties extends Hashtable<Object, Object> {
    protected volatile Properties defaults;

    public Properties() { this(null, 8); }
    public Properties(int capacity) { this(null, capacity); }
    public Properties(Properties defaults) { this(defaults, 8); }

    private Properties(Properties defaults, int capacity) {
        super(new java.util.concurrent.ConcurrentHashMap<Object, Object>(capacity), true);
        this.defaults = defaults;
    }

    public synchronized Object setProperty(String key, String value) { return put(key, value); }
    public Enumeration<?> propertyNames() { return flatten(new Hashtable<Object, Object>()).keys(); }
    public synchronized void load(Reader reader) throws IOException { PropertiesText.load(this, reader::read); }
    public synchronized void load(InputStream in) throws IOException { PropertiesText.load(this, in::read); }
    public void list(PrintStream out) { list(line -> out.println(line), flatten(new HashMap<Object, Object>())); }
    public void list(PrintWriter out) { list(line -> out.println(line), flatten(new HashMap<Object, Object>())); }

    public String getProperty(String key) {
        if (get(key) instanceof String value) return value;
        return defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public Set<String> stringPropertyNames() {
        Set<String> names = new HashSet<String>();
        if (defaults != null) names.addAll(defaults.stringPropertyNames());
        for (Map.Entry<Object, Object> entry : entrySet()) {
            if (entry.getKey() instanceof String name && entry.getValue() instanceof String) names.add(name);
        }
        return Collections.unmodifiableSet(names);
    }

    public synchronized void store(Writer writer, String comments) throws IOException {
        writer.write(PropertiesText.format(this, comments, false));
        writer.flush();
    }

    public synchronized void store(OutputStream out, String comments) throws IOException {
        String text = PropertiesText.format(this, comments, true);
        byte[] latin1 = new byte[text.length()];
        for (int i = 0; i < latin1.length; i++) latin1[i] = (byte) text.charAt(i);
        out.write(latin1);
        out.flush();
    }

    Map<Object, Object> copyEntries(Map<Object, Object> entries) {
        return new java.util.concurrent.ConcurrentHashMap<Object, Object>(entries);
    }

    private <M extends Map<Object, Object>> M flatten(M all) {
        if (defaults != null) defaults.flatten(all);
        for (Map.Entry<Object, Object> entry : entrySet()) all.put((String) entry.getKey(), entry.getValue());
        return all;
    }

    private static void list(Consumer<String> println, Map<Object, Object> all) {
        println.accept("-- listing properties --");
        for (Map.Entry<Object, Object> entry : all.entrySet()) {
            String value = (String) entry.getValue();
            println.accept(entry.getKey() + "=" + (value.length() > 40 ? value.substring(0, 37) + "..." : value));
        }
    }
}
