package tamp.internal;

/**
 * The classes within this one, anonymous ones included, are iterators and views. Each of their final fields that holds
 * elements counts as @Backing, and so do the enclosing instance and captured variables, which cannot be annotated.
 */
public @interface NestsViews {}
