// skips: Returns.depot=constructor-form Claims.depot=several-constructors
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Component
@ConfigurationProperties("dispatch")
class Limits {
    private final Depot depot;

    @Autowired
    Limits(Depot depot) {
        this.depot = depot;
    }
}

@Service
class Returns {
    private final Tariff tariff;
    @Autowired private Depot depot;

    @Lazy
    Returns(Tariff tariff) {
        this.tariff = tariff;
    }
}

@Service
class Claims {
    @Autowired private Depot depot;

    Claims() {}

    Claims(int limit) {}
}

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
