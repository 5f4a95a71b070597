package tamp.internal;

import java.util.Properties;

/** The properties that a program has set, in front of the fixed ones. */
public final class SystemProperties {
    private static final class Setting {
        final String key;
        final Setting next;
        /** Null once cleared. */
        volatile String value;

        Setting(String key, String value, Setting next) {
            this.key = key;
            this.value = value;
            this.next = next;
        }
    }

    private static volatile Setting settings;

    private SystemProperties() {}

    public static String get(String key) {
        if (key == null) throw new NullPointerException("key can't be null");
        if (key.isEmpty()) throw new IllegalArgumentException("key can't be empty");
        Setting setting = find(key);
        return setting == null ? initial(key) : setting.value;
    }

    /** Returns the previous value. */
    public static synchronized String put(String key, String value) {
        String previous = get(key);
        Setting setting = find(key);
        if (setting == null) settings = new Setting(key, value, settings);
        else setting.value = value;
        return previous;
    }

    /** A copy, which later changes do not reach. */
    public static Properties all() {
        String[] initialKeys = {
            "line.separator", "file.separator", "path.separator", "file.encoding", "native.encoding", "java.version",
            "java.specification.version", "java.vendor", "java.vm.name", "java.vm.vendor", "java.io.tmpdir", "os.name",
            "os.arch", "user.dir", "user.home", "user.name"
        };
        Properties all = new Properties();
        for (String key : initialKeys) copy(key, all);
        for (Setting setting = settings; setting != null; setting = setting.next) copy(setting.key, all);
        return all;
    }

    private static void copy(String key, Properties target) {
        String value = get(key);
        if (value != null) target.setProperty(key, value);
    }

    private static Setting find(String key) {
        Setting setting = settings;
        while (setting != null && !setting.key.equals(key)) setting = setting.next;
        return setting;
    }

    private static String initial(String key) {
        return switch (key) {
            case "line.separator" -> "\n";
            case "file.separator" -> "/";
            case "path.separator" -> ":";
            case "file.encoding", "native.encoding" -> "UTF-8";
            case "java.version", "java.specification.version" -> "17";
            case "java.vendor", "java.vm.name", "java.vm.vendor" -> "Tamp";
            case "java.io.tmpdir" -> "/tmp";
            case "os.name" -> "Linux";
            case "os.arch" -> "amd64";
            case "user.dir" -> Posix.workingDirectory();
            case "user.home" -> Vm.environmentVariable("HOME");
            case "user.name" -> Vm.environmentVariable("USER");
            default -> null;
        };
    }
}
