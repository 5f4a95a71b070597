package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The only reference to its object. On a method, it describes the receiver. */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Unique {
    /** Whether the caller has its permission back after the call. */
    boolean returned() default true;
}
