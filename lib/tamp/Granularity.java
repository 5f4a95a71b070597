package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Chooses whether transactions detect conflicts on whole objects of a class or on their single words. */
@Target(ElementType.TYPE)
public @interface Granularity {
    enum Kind { OBJECT, WORD }

    Kind value();
}
