// skips: Tickets.sales=created-early Tickets.fares=created-early
package app;

import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;

record Ticket() {}

record Pass() {}

// Spring constructs this during the first lookup by type, which may be the one that Sales makes.
@Component
class Tickets implements FactoryBean<Ticket> {
    @Autowired private Sales sales;
    @Autowired private Fares fares;
    private final Paper paper;

    Tickets(Paper paper) {
        this.paper = paper;
    }

    public Ticket getObject() {
        return new Ticket();
    }

    public Class<?> getObjectType() {
        return Ticket.class;
    }
}

// The return type of its @Bean method tells Spring what this one makes.
class Passes implements FactoryBean<Pass> {
    private final Sales sales;

    Passes(Sales sales) {
        this.sales = sales;
    }

    public Pass getObject() {
        return new Pass();
    }

    public Class<?> getObjectType() {
        return Pass.class;
    }
}

@Configuration
@EnableTransactionManagement
class Office {
    @Bean
    Passes passes(Sales sales) {
        return new Passes(sales);
    }

    @Bean
    TransactionManager transactions() {
        return new TransactionManager() {};
    }
}

@Service
class Sales {
    private final Paper paper;

    Sales(Paper paper) {
        this.paper = paper;
    }
}

@Service
class Fares {
    @Transactional
    public void raise() {}
}

@Component
class Paper {}
