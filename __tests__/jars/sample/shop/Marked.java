package shop;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface Marked {
    String value() default "plain";
    int[] sizes() default {};
    boolean on() default true;
    char letter() default 'x';
    Class<?> type() default void.class;
    ElementType where() default ElementType.TYPE;
    Deprecated note() default @Deprecated(since = "1");

    @interface Hidden {}
}
