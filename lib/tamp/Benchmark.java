package tamp;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** An operation that `tamp bench` measures. It may take a BenchThread, and its result is consumed. */
@Target(ElementType.METHOD)
public @interface Benchmark {}
