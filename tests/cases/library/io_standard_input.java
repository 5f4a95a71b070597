import java.io.*;

class StandardInput {
    public static void main(String[] args) throws Exception {
        InputStream original = System.in;
        System.out.println((char) System.in.read() + " " + System.in.markSupported());
        System.setIn(new ByteArrayInputStream("replaced\n".getBytes()));
        System.out.println(new BufferedReader(new InputStreamReader(System.in)).readLine());
        System.setIn(original);
        System.setIn(new BufferedInputStream(System.in));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        System.out.println(in.readLine());
        StreamTokenizer numbers = new StreamTokenizer(in);
        double sum = 0;
        while (numbers.nextToken() != StreamTokenizer.TT_EOF) sum += numbers.nval;
        System.out.println(sum + " " + in.readLine() + " " + System.in.read());
        in.close();
        try {
            System.in.read();
        } catch (IOException e) {
            System.out.println(e);
        }
    }
}
