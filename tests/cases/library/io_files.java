import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;

class FilesInJavaIo {
    interface Step { Object run() throws Exception; }

    static File root;

    static void show(Step step) {
        Object value;
        try {
            value = step.run();
        } catch (Exception e) {
            value = e;
        }
        if (value instanceof Object[] array) value = Arrays.stream(array).sorted().toList();
        System.out.println(String.valueOf(value).replace(root.getPath(), "ROOT"));
    }

    public static void main(String[] args) throws IOException {
        root = Files.createTempDirectory("tamp").toFile().getCanonicalFile();
        root.deleteOnExit();
        names();
        tree();
        streams(new File(root, "data"));
        randomAccess(new File(root, "random"));
        show(root::list);
    }

    static void names() {
        for (File f : new File[] {new File(""), new File("/"), new File("a//b/"), new File("/a"), new File("", "x"),
                new File("a", ""), new File("a/", "/b"), new File((File) null, ".c")}) {
            show(() -> f + "|" + f.getName() + "|" + f.getParent() + "|" + f.getParentFile() + "|" + f.isAbsolute() + "|"
                    + f.hashCode() + "|" + f.compareTo(new File("a")) + "|" + f.equals(new File("a/b")) + "|" + f.toPath());
        }
        show(() -> new File("x").getAbsoluteFile().equals(new File(System.getProperty("user.dir"), "x")));
        show(() -> new File(root, "no/../such/./file").getCanonicalPath());
        show(() -> File.separator + File.pathSeparatorChar + File.listRoots()[0] + new File(".h").isHidden());
    }

    static void tree() {
        File deep = new File(root, "a/b");
        File file = new File(deep, "f.txt");
        show(file::createNewFile);
        show(() -> deep.mkdir() + " " + deep.mkdirs() + " " + deep.mkdirs() + " " + file.createNewFile() + " " + file.createNewFile());
        show(() -> file.exists() + " " + file.isFile() + " " + file.isDirectory() + " " + deep.isDirectory() + " " + file.length());
        show(() -> file.setLastModified(1234567) + " " + file.lastModified() + " " + new File(root, "no").lastModified());
        show(() -> file.canRead() + " " + file.canWrite() + " " + file.canExecute() + " " + file.setExecutable(true) + " "
                + file.canExecute() + " " + file.setReadOnly() + " " + file.setWritable(true) + " " + file.setReadable(true));
        show(() -> new File(deep, "g.dat").createNewFile());
        show(deep::listFiles);
        show(() -> deep.list((directory, name) -> name.endsWith(".txt")));
        show(() -> deep.listFiles(f -> f.getName().startsWith("g")));
        show(file::list);
        show(() -> new File(file + "\0x").exists());
        show(() -> deep.delete() + " " + file.renameTo(new File(deep, "g.dat")) + " " + file.exists());
        show(() -> new File(deep, "g.dat").delete() + " " + deep.delete() + " " + deep.getParentFile().delete());
        show(() -> File.createTempFile("ab", null, root));
        show(() -> {
            File temporary = File.createTempFile("abc", null, root);
            return temporary.getName().matches("abc\\d+\\.tmp") + " " + temporary.delete();
        });
    }

    static void streams(File file) throws IOException {
        show(() -> new FileReader(file));
        show(() -> new FileInputStream(root));
        show(() -> new FileOutputStream(root));
        show(() -> new PrintWriter(file, "no-such") + " " + file.exists());
        try (PrintWriter out = new PrintWriter(file)) {
            out.println("one");
        }
        try (FileWriter out = new FileWriter(file.getPath(), StandardCharsets.UTF_8, true)) {
            out.write("tw\u00f6\n");
        }
        FileOutputStream out = new FileOutputStream(file, true);
        out.write('3');
        out.getFD().sync();
        out.close();
        show(() -> { out.write(1); return 0; });
        try (BufferedReader in = new BufferedReader(new FileReader(file, StandardCharsets.UTF_8))) {
            show(() -> in.lines().map(String::length).toList());
        }
        FileInputStream in = new FileInputStream(file.getPath());
        show(() -> in.available() + " " + in.read() + " " + in.skip(3) + " " + in.readAllBytes().length + " " + in.read());
        in.close();
        in.close();
        show(() -> in.getFD().valid());
        show(in::read);
        try (PrintStream big = new PrintStream(file)) {
            big.print("x".repeat(200_000));
        }
        try (InputStream all = new BufferedInputStream(new FileInputStream(file))) {
            show(() -> all.readAllBytes().length);
        }
        file.delete();
    }

    static void randomAccess(File file) throws IOException {
        show(() -> new RandomAccessFile(file, "w"));
        show(() -> new RandomAccessFile(file, "r"));
        try (RandomAccessFile f = new RandomAccessFile(file, "rw")) {
            f.writeInt(1);
            f.writeLong(-2);
            f.writeDouble(0.5);
            f.writeFloat(2);
            f.writeBoolean(true);
            f.writeChars("c");
            f.writeShort(-1);
            f.writeUTF("text");
            f.writeBytes("a\rb\r\nc");
            f.seek(3);
            f.write(9);
            f.seek(0);
            show(() -> f.readInt() + " " + f.readLong() + " " + f.readDouble() + " " + f.readFloat() + " " + f.readBoolean());
            show(() -> f.readChar() + " " + f.readShort() + " " + f.readUTF() + " " + f.getFilePointer() + " " + f.length());
            show(() -> f.readLine() + f.readLine() + f.readLine() + f.readLine() + f.read());
            show(f::readByte);
            f.setLength(4);
            show(() -> f.getFilePointer() + " " + f.skipBytes(3));
            show(() -> { f.seek(-1); return 0; });
        }
        try (RandomAccessFile f = new RandomAccessFile(file.getPath(), "r")) {
            show(() -> { f.write(1); return 0; });
        }
        file.deleteOnExit();
    }
}
