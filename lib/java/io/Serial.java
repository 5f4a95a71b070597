package java.io;

/** Accepted and ignored: Tamp has no serialization. */
public @interface Serial {}
