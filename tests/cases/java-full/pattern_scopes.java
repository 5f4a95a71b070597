// Pattern variables that outlive their statement (JLS 6.3.2).
public class Main {
    static String s = "field";

    static String afterIf(Object o) {
        if (!(o instanceof String s)) {
            try { return s; } finally { System.out.print("finally "); }
        }
        return s;
    }

    static int afterLoop(Object o) {
        while (!(o instanceof Integer n)) o = 7;
        return n;
    }

    static String afterBreak(Object o) {
        while (!(o instanceof String s)) break;
        return s;
    }

    static int inCases(int which, Object o) {
        switch (which) {
            case 0:
                if (!(o instanceof String value)) break;
                return value.length();
            default:
                if (!(o instanceof Integer value)) break;
                return value;
        }
        return -1;
    }

    public static void main(String[] args) {
        System.out.println(afterIf("bound") + " " + afterIf(1));
        System.out.println(afterLoop("x") + " " + afterBreak("bound"));
        System.out.println(inCases(0, "abc") + " " + inCases(1, 5) + " " + inCases(1, ""));
    }
}
