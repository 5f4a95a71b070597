package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The permission that a constructor gives to its object, as in "unique(this)", or a method to its "full(result)". */
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface Perm {
    String ensures();
}
