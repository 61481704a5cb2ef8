// skips: Returns.courier=no-equivalent
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Depot depot;

    Dispatch(Depot depot) {
        this.depot = depot;
    }
}

@Service
class Returns {
    @Autowired @Qualifier("van") private Courier courier;

    Returns(Courier courier) {
        this.courier = courier;
    }
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
@Primary
class Drone implements Courier {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
