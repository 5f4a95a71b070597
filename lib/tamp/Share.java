package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A reference that may write its object, as others may. On a method, it describes the receiver. */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Share {
    /** Whether the caller has its permission back after the call. */
    boolean returned() default true;
}
