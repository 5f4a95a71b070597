package tamp.internal;

/** A final field whose array never changes once it is stored there, so that its elements need no barriers. */
public @interface Frozen {}
