package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A field that `tamp bench` sets to each value in turn. A boolean or an enum that lists none takes all of its own. */
@Target(ElementType.FIELD)
public @interface Param {
    String[] value() default {};
}
