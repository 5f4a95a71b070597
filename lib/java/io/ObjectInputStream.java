package java.io;

/** Lets a class with a readObject method compile. The compiler refuses to make one: Tamp has no serialization. */
public abstract class ObjectInputStream extends InputStream implements ObjectInput {
    private ObjectInputStream() {}

    public abstract void defaultReadObject() throws IOException, ClassNotFoundException;
}
