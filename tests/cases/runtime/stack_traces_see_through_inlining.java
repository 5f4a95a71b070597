// Each frame has its method and line, whether the VM or the program throws, and however much was inlined.
class Main {
    static int inner(int[] array, int index) {
        if (index == 7) throw new IllegalStateException();
        return array[index];
    }

    static int outer(int[] array, int index) {
        return inner(array, index) + 1;
    }

    public static void main(String[] args) {
        for (int index = 0; index < 8; index += index == 1 ? 6 : 1) {
            try {
                outer(new int[1], index);
            } catch (RuntimeException e) {
                for (StackTraceElement frame : e.getStackTrace()) {
                    System.out.println(frame.getClassName() + "." + frame.getMethodName() + ":" + frame.getLineNumber());
                }
            }
        }
    }
}
