package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A reference that may only read its object. Others may write. On a method, it describes the receiver. */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Pure {
    /** Whether the caller has its permission back after the call. */
    boolean returned() default true;
}
