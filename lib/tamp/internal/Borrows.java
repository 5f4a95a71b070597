package tamp.internal;

/** A native method that keeps none of its arguments. The permission checker assumes the worst of any other native. */
public @interface Borrows {
    Use value();

    enum Use {
        /** It only reads them. A result is an object that others may have too. */
        INSPECTS,
        /** It copies elements from its first argument to its third, through barriers. */
        COPIES_ELEMENTS,
        /** It returns a new copy of its argument. The copy of an array shares nothing but elements. */
        CLONES,
        /** It returns a new array, whose elements have the class that is its first argument. */
        MAKES_ARRAY
    }
}
