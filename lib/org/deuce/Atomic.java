package org.deuce;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Deuce's spelling of an atomic method. Its attributes are accepted and change nothing. */
@Target(ElementType.METHOD)
public @interface Atomic {
    int retries() default Integer.MAX_VALUE;
    String metainf() default "";
}
