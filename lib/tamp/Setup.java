package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Runs once before a benchmark warms up, after the parameters are set. It may take a BenchThread. */
@Target(ElementType.METHOD)
public @interface Setup {}
