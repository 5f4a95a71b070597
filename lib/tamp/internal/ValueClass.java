package tamp.internal;

/** A final class whose objects never change, so that any number of references may share or freeze one. */
public @interface ValueClass {}
