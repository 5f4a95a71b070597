package tamp.internal;

/** The compiler adds this to a lambda that takes a unique or full permission to a new thread. */
public interface RunsOnce {}
