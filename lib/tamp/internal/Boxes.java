package tamp.internal;

/**
 * A static method that only wraps its primitive argument in the one field of its class. The JIT may drop a call whose
 * result is unused, and read the argument in place of the field.
 */
public @interface Boxes {}
