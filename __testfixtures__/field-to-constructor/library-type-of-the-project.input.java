// skips: Dispatch.workers=no-equivalent
package app;

import jakarta.annotation.Resource;
import java.time.Clock;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Service;

@Configuration
class Setup {
    @Bean
    Clock utc() {
        return Clock.systemUTC();
    }

    @Bean({"local", "wall"})
    Clock local() {
        return Clock.systemDefaultZone();
    }

    @Bean
    Executor workers() {
        return Executors.newCachedThreadPool();
    }
}

@Service
class Dispatch {
    @Autowired private Clock wall;
    @Resource private ExecutorService workers;
}
