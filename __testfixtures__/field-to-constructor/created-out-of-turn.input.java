// skips: Sales.paper=creation-order Tracker.paper=creation-order Setup.paper=created-early Catalog.paper=created-early
package app;

import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

record Ticket() {}

// The lookup for the field of Sales constructs this, while Sales has an instance to hand out.
@Component
class Tickets implements FactoryBean<Ticket> {
    Tickets(Sales sales) {}

    public Ticket getObject() {
        return new Ticket();
    }

    public Class<?> getObjectType() {
        return Ticket.class;
    }
}

@Service
class Sales {
    @Autowired private Paper paper;
}

@Component
class Tracking implements BeanPostProcessor {
    private final ObjectProvider<Tracker> tracker;

    Tracking(ObjectProvider<Tracker> tracker) {
        this.tracker = tracker;
    }

    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Paper) tracker.getObject();
        return bean;
    }
}

@Service
class Tracker {
    @Autowired private Paper paper;
}

@Configuration
class Setup {
    @Autowired private Paper paper;

    @Bean
    AutowiredAnnotationBeanPostProcessor moreAutowiring() {
        return new AutowiredAnnotationBeanPostProcessor();
    }
}

@Component
class Indexer implements BeanFactoryPostProcessor {
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        beans.getBean("catalog");
    }
}

@Service
class Catalog {
    @Autowired private Paper paper;
}

@Component
class Paper {}
