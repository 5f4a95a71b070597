package tamp.internal;

/**
 * A field that transactions read and write as plain code does: no conflict, no rollback. It suits a cache whose value
 * never depends on who fills it, and the state of threads.
 */
public @interface Unlogged {}
