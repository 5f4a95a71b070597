package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A reference to an object that no reference may write. On a method, it describes the receiver. */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Imm {
    /** Whether the caller has its permission back after the call. */
    boolean returned() default true;
}
