package tamp.internal;

/** A method that can ask for any class. A program that reaches it is compiled with every class on its source path. */
public @interface FindsClassByName {}
