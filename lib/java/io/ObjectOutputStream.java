package java.io;

/** Lets a class with a writeObject method compile. The compiler refuses to make one: Tamp has no serialization. */
public abstract class ObjectOutputStream extends OutputStream implements ObjectOutput {
    private ObjectOutputStream() {}

    public abstract void defaultWriteObject() throws IOException;
}
