// A full heap throws, at one huge request or many small ones, and is usable again once the program lets go.
// flags: --heap=16m
class Main {
    static class Link {
        final long[] payload = new long[20];
        Link next;
    }

    static int fill() {
        Link head = null;
        int count = 0;
        try {
            while (true) {
                Link link = new Link();
                link.next = head;
                head = link;
                count++;
            }
        } catch (OutOfMemoryError e) {
            return head == null ? 0 : count;
        }
    }

    public static void main(String[] args) {
        try {
            System.out.println(new long[1 << 28].length);
        } catch (OutOfMemoryError e) {
            System.out.println(e.getMessage());
        }
        for (int round = 0; round < 3; round++) System.out.println(fill() > 40000);
    }
}
