package tamp.internal;

/**
 * A class of which programs make many short-lived objects without asking, as string concatenation does. The permission
 * checker proves a new one unique only for a method that fails without that.
 */
public @interface Scratch {}
