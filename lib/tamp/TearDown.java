package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Runs once after a benchmark's last round, and throws if an invariant is broken. It may take a BenchThread. */
@Target(ElementType.METHOD)
public @interface TearDown {}
