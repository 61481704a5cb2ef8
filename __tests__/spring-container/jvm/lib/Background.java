package lib;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.scheduling.annotation.Async;

@Retention(RetentionPolicy.RUNTIME)
@Async
public @interface Background {}
