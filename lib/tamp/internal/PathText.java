package tamp.internal;

/** Work on the text of paths, for both File and Path. */
public final class PathText {
    private PathText() {}

    /** Without doubled or trailing slashes. */
    public static String tidy(String path) {
        while (path.contains("//")) path = path.replace("//", "/");
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    /** Both are tidy, and so is the result. */
    public static String join(String parent, String child) { return tidy(parent + "/" + child); }

    public static String lastName(String path) { return path.substring(path.lastIndexOf('/') + 1); }

    /** Null if it has none. */
    public static String parent(String path) {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.length() == 1 ? null : path.substring(0, Math.max(1, slash));
    }

    public static String absolute(String path) {
        return path.startsWith("/") ? path : join(Posix.workingDirectory(), path);
    }

    /** The nonempty parts between slashes. */
    public static String[] names(String path) {
        String[] names = new String[path.length() / 2 + 1];
        int count = 0;
        for (int from = 0, to; from < path.length(); from = to + 1) {
            to = path.indexOf('/', from);
            if (to < 0) to = path.length();
            if (to > from) names[count++] = path.substring(from, to);
        }
        String[] exact = new String[count];
        System.arraycopy(names, 0, exact, 0, count);
        return exact;
    }

    public static String fromNames(boolean absolute, String[] names, int from, int to) {
        StringBuilder path = new StringBuilder(absolute ? "/" : "");
        for (int i = from; i < to; i++) path.append(i > from ? "/" : "").append(names[i]);
        return path.toString();
    }

    /** Without ".", and without ".." wherever there is a name for it to cancel. */
    public static String normalize(String path) {
        boolean absolute = path.startsWith("/");
        String[] names = names(path);
        int kept = 0;
        for (String name : names) {
            if (name.equals(".")) continue;
            boolean goesUp = name.equals("..");
            if (goesUp && kept > 0 && !names[kept - 1].equals("..")) kept--;
            else if (!goesUp || !absolute) names[kept++] = name;
        }
        return fromNames(absolute, names, 0, kept);
    }

    /** A name that is unlikely to be taken; the caller creates it exclusively and tries again if it is. */
    public static String temporaryName(String prefix, String suffix) {
        long bits = Double.doubleToRawLongBits(Math.random()) * 0x9E3779B97F4A7C15L ^ System.nanoTime();
        return prefix + (bits >>> 1) + suffix;
    }
}
