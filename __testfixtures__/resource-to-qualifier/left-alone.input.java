// skips: Dispatch.reserve=no-equivalent Dispatch.hidden=no-equivalent Dispatch.depot=injection-order Dispatch.load=injection-order
package app;

import jakarta.annotation.Resource;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

class Cart implements Courier {}

@Configuration
class Setup {
    @Bean(autowireCandidate = false)
    Cart hidden() {
        return new Cart();
    }
}

@Service
class Dispatch {
    @Resource(name = "van") private List<Courier> reserve;
    @Resource private Courier hidden;
    @Resource private Depot depot;
    private int parcels;

    @Resource
    void load(Tariff tariff) {
        parcels = depot.parcels();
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

@Component
class Tariff {
    int price() {
        return 5;
    }
}
