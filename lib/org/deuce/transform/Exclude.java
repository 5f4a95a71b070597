package org.deuce.transform;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Accepted so that Deuce's programs compile; it changes nothing. */
@Target(ElementType.TYPE)
public @interface Exclude {}
