package java.lang;

import java.io.Serializable;

public final class StackTraceElement implements Serializable {
    private static final int NATIVE_LINE = -2;

    private final String className;
    private final String methodName;
    private final String fileName;
    private final int lineNumber;

    public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
        if (className == null) throw new NullPointerException("Declaring class is null");
        if (methodName == null) throw new NullPointerException("Method name is null");
        this.className = className;
        this.methodName = methodName;
        this.fileName = fileName;
        this.lineNumber = lineNumber;
    }

    public String getClassName() { return className; }
    public String getMethodName() { return methodName; }
    public String getFileName() { return fileName; }
    public int getLineNumber() { return lineNumber; }
    public boolean isNativeMethod() { return lineNumber == NATIVE_LINE; }
    public String toString() { return className + "." + methodName + "(" + place() + ")"; }
    public int hashCode() { return 31 * (31 * className.hashCode() + methodName.hashCode()) + lineNumber; }

    public boolean equals(Object other) {
        if (!(other instanceof StackTraceElement)) return false;
        StackTraceElement that = (StackTraceElement) other;
        return lineNumber == that.lineNumber && className.equals(that.className) && methodName.equals(that.methodName)
                && (fileName == null ? that.fileName == null : fileName.equals(that.fileName));
    }

    private String place() {
        if (isNativeMethod()) return "Native Method";
        if (fileName == null) return "Unknown Source";
        return lineNumber < 0 ? fileName : fileName + ":" + lineNumber;
    }
}
