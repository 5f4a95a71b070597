package tamp.internal;

/** The objects of this type and its subtypes step through the elements of something else. */
public @interface Iterates {}
