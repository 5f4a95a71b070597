package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Undoes an atomic method when one of these exceptions leaves it, and then lets the exception go on to the caller.
 * `@RollbackOn(E.class)` means `atomic { body } orcatch (E e) { throw e; }`. Other exceptions commit.
 */
@Target(ElementType.METHOD)
public @interface RollbackOn {
    /** Their subclasses count too. */
    Class<? extends Throwable>[] value() default {Throwable.class};
}
