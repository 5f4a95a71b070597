package tamp.internal;

/**
 * A field through which an iterator or a view reaches its collection. The permission checker lets such an object borrow
 * the collection, where any other would keep it. That is sound for any field, but a class that hands its collection to
 * other code then spoils every virtual call that could reach it.
 */
public @interface Backing {}
