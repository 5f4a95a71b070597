package tamp.internal;

/** The objects of this type and its subtypes hold elements, so an iterator or a view can be made of them. */
public @interface HoldsElements {}
