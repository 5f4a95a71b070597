package java.io;

/** Only a marker: Tamp has no serialization. */
public interface Serializable {}
