// skips: Dispatch.any=creation-order
package app;

import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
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
    @Resource private Courier lorry;
}

@Service
class Dispatch {
    @Autowired private Yard yard;
    @Autowired private Courier any;
    @Autowired private Depot depot;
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
