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

@Adapter("printer")
class Printer {}

@Marker
class Marked {}

@Service("GPSTracker")
class GPSTracker {}

@Repository("ledger")
class Ledger {}

@Named("scale")
class Scale {}

@RestController("front")
class Desk {}

@ControllerAdvice(name = "errors", value = "app")
class Errors {}

@Configuration(value = "hall", proxyBeanMethods = false)
class Hall {
    @Bean("clock")
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean(name = "workers", destroyMethod = "shutdown")
    ExecutorService workers() {
        return Executors.newCachedThreadPool();
    }

    @Component("hall.Door")
    static class Door {}
}
