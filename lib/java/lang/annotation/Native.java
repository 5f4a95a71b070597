package java.lang.annotation;

@Target(ElementType.FIELD)
public @interface Native {}
