// skips: Dispatch.any=creation-order
package app;

import jakarta.annotation.Priority;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Priority(1)
class Lorry implements Courier {}

@Configuration
class Fleet {
    @Bean
    Courier lorry() {
        return new Lorry();
    }
}

@Service
class Yard {
    private final Courier lorry;

    Yard(@Qualifier("lorry") Courier lorry) {
        this.lorry = lorry;
    }
}

@Service
class Dispatch {
    private final Yard yard;
    @Autowired private Courier any;
    private final Depot depot;

    Dispatch(Yard yard, Depot depot) {
        this.yard = yard;
        this.depot = depot;
    }
}

interface Courier {}

@Component
class Van implements Courier {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
