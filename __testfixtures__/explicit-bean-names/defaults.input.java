// spring: 6.2 7
// skips: Marked=no-name-attribute
package app;

import jakarta.inject.Named;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Clock;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.AliasFor;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RestController;

@Component
@Retention(RetentionPolicy.RUNTIME)
@interface Adapter {
    @AliasFor(annotation = Component.class)
    String value() default "";
}

@Component
@Retention(RetentionPolicy.RUNTIME)
@interface Marker {}

@Adapter
class Printer {}

@Marker
class Marked {}

@Service()
class GPSTracker {}

@Repository("")
class Ledger {}

@Named
class Scale {}

@RestController("front")
class Desk {}

@ControllerAdvice("app")
class Errors {}

@Configuration(proxyBeanMethods = false)
class Hall {
    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean(destroyMethod = "shutdown")
    ExecutorService workers() {
        return Executors.newCachedThreadPool();
    }

    @Component
    static class Door {}
}
