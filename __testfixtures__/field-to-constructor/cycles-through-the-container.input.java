// skips: Dispatch.census=cycle Returns.crier=cycle Claims.belt=cycle
package app;

import jakarta.annotation.PostConstruct;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Service;

@Retention(RetentionPolicy.RUNTIME)
@interface Counted {}

@Service
@Counted
class Dispatch {
    @Autowired private Census census;
}

@Service
class Census {
    @Autowired private ApplicationContext context;

    @PostConstruct
    void count() {
        context.getBeansWithAnnotation(Counted.class);
    }
}

@Service
class Returns implements ApplicationListener<ApplicationEvent> {
    @Autowired private Crier crier;

    public void onApplicationEvent(ApplicationEvent event) {}
}

@Service
class Crier {
    @Autowired private ApplicationEventPublisher events;

    @PostConstruct
    void announce() {
        events.publishEvent("open");
    }
}

@Service
class Claims {
    @Autowired private Belt belt;
}

class Belt {
    private final ApplicationContext context;

    Belt(ApplicationContext context) {
        this.context = context;
    }

    void start() {
        context.getBean(Claims.class);
    }
}

@Configuration
class Hall {
    @Bean(initMethod = "start")
    Belt belt(ApplicationContext context) {
        return new Belt(context);
    }
}
