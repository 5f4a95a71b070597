import java.io.*;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

class ReadersAndWriters {
    interface Step { Object run() throws Exception; }

    static void show(Step step) {
        try {
            System.out.println(step.run());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static String all(Reader reader) throws IOException {
        StringWriter text = new StringWriter();
        reader.transferTo(text);
        return text.toString();
    }

    static InputStream trickle(byte[] bytes) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            public int read(byte[] target, int offset, int count) throws IOException { return in.read(target, offset, 1); }
        };
    }

    public static void main(String[] args) throws IOException {
        encodings();
        buffered();
        inMemory();
        lineNumbers();
        writers();
        tokens();
    }

    static void encodings() throws IOException {
        String text = "a\u00e9\u20ac\ud83d\ude00".repeat(3000);
        for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "ISO-8859-1", "US-ASCII")) {
            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            try (OutputStreamWriter out = new OutputStreamWriter(sink, name)) {
                for (int i = 0; i < text.length(); i++) {
                    out.write(text.charAt(i));
                    if (i < 20) out.flush();
                }
                System.out.print(out.getEncoding() + " ");
            }
            InputStreamReader in = new InputStreamReader(trickle(sink.toByteArray()), Charset.forName(name));
            show(() -> in.getEncoding() + " " + sink.size() + " " + all(in).hashCode());
        }
        show(() -> all(new InputStreamReader(trickle(new byte[] {65, -30, -126}), "UTF-8")).chars().boxed().toList());
        show(() -> all(new InputStreamReader(trickle(new byte[] {-1, -2, 65, 0}), StandardCharsets.UTF_16)));
        show(() -> new InputStreamReader(InputStream.nullInputStream(), "no-such"));
    }

    static void buffered() throws IOException {
        for (int size : new int[] {1, 2, 100}) {
            show(() -> new BufferedReader(new StringReader("a\r\n\nbcd\r\re\nlast"), size).lines().toList());
        }
        BufferedReader in = new BufferedReader(new StringReader("one\r\n0123456789abcdef"), 4);
        show(() -> { in.reset(); return 0; });
        show(() -> in.readLine() + " " + in.ready() + " " + in.markSupported());
        in.mark(8);
        show(() -> in.skip(6) + " " + (char) in.read());
        in.reset();
        show(() -> (char) in.read() + " " + in.read(new char[12]));
        show(() -> { in.reset(); return 0; });
        show(() -> in.skip(-1));
        show(() -> in.readLine() + " " + in.readLine() + " " + in.read());
        in.close();
        show(in::readLine);
    }

    static void inMemory() throws IOException {
        for (Reader in : List.of(new StringReader("abcdef"), new CharArrayReader("_abcdef".toCharArray(), 1, 20))) {
            show(() -> in.read() + " " + in.skip(2) + " " + in.skip(-1) + " " + in.ready() + " " + in.markSupported());
            in.mark(0);
            show(() -> all(in) + " " + in.read() + " " + in.ready());
            in.reset();
            show(() -> all(in));
            in.close();
            show(in::read);
        }
        PushbackReader in = new PushbackReader(new StringReader("cd"), 2);
        in.unread('b');
        in.unread(new char[] {'a'});
        show(() -> { in.unread('x'); return 0; });
        show(() -> in.ready() + " " + in.skip(1) + " " + all(in));
        show(() -> { in.mark(1); return 0; });
        show(() -> Reader.nullReader().read());
    }

    static void lineNumbers() throws IOException {
        LineNumberReader in = new LineNumberReader(new StringReader("a\r\nb\rc\n\nd"));
        show(() -> in.read() + " " + in.read() + " " + in.getLineNumber());
        in.mark(9);
        for (String line; (line = in.readLine()) != null; ) System.out.print(in.getLineNumber() + ":" + line + " ");
        in.reset();
        in.setLineNumber(10);
        show(() -> in.readLine() + " " + in.getLineNumber());
    }

    static void writers() throws IOException {
        StringWriter text = new StringWriter();
        try (BufferedWriter out = new BufferedWriter(text, 4)) {
            out.write("abc");
            show(() -> "[" + text + "]");
            out.append('d').append("xefx", 1, 3).append(null).write(new char[] {'g', 'h'});
            out.newLine();
            out.close();
            show(() -> { out.write(1); return 0; });
        }
        System.out.print(text.append('!').append("\n").getBuffer());
        CharArrayWriter chars = new CharArrayWriter(1);
        chars.append('a').append("bcd", 0, 2).write("ef");
        chars.writeTo(chars);
        show(() -> chars + " " + chars.size() + " " + chars.toCharArray().length);
        chars.reset();
        PrintWriter out = new PrintWriter(new BufferedWriter(chars), true);
        out.print(1);
        out.print(2L);
        out.print('c');
        out.print(0.5f);
        out.print(0.25);
        out.print(true);
        out.print((Object) null);
        show(chars::size);
        out.println(new char[] {'x'});
        out.printf("%03d|", 7).append('z').println(List.of(1));
        System.out.print(chars);
        out.close();
        out.print("late");
        show(out::checkError);
        Writer upper = new FilterWriter(chars) {
            public void write(String s, int offset, int count) throws IOException { out.write(s.toUpperCase(), offset, count); }
        };
        chars.reset();
        upper.write("loud");
        show(() -> chars);
        StringWriter trace = new StringWriter();
        new IOException("traced").printStackTrace(new PrintWriter(trace));
        show(() -> trace.toString().lines().findFirst().get());
        Writer.nullWriter().append("gone").close();
    }

    static void tokens() throws IOException {
        String source = "Word a1.b-c -3.5 .5 - 1.2.3 'q\\t\\101\\x' \"open\n+ x/y /* a\r\nb */ z // rest\r\n# no\n\u0101";
        for (boolean custom : new boolean[] {false, true}) {
            StreamTokenizer in = new StreamTokenizer(new StringReader(source));
            if (custom) {
                in.ordinaryChar('/');
                in.ordinaryChars('-', '.');
                in.commentChar('#');
                in.slashSlashComments(true);
                in.slashStarComments(true);
                in.eolIsSignificant(true);
                in.lowerCaseMode(true);
            }
            System.out.println(in);
            in.nextToken();
            in.pushBack();
            while (in.nextToken() != StreamTokenizer.TT_EOF) System.out.print(in.toString().replace('\u0101', '?') + "; ");
            System.out.println(in);
        }
        StreamTokenizer words = new StreamTokenizer(new StringReader("12,b"));
        words.resetSyntax();
        words.wordChars('0', 'z');
        words.whitespaceChars(',', ',');
        show(() -> words.nextToken() + words.sval + words.nextToken() + words.sval + words.lineno());
    }
}
