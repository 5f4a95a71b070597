package tamp.internal;

/** A method that has the commit of the current block run an action, so that a commit can throw. */
public @interface DefersAction {}
