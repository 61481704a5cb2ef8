// options: {"maxInherited":2}
// skips: Middle.van=base-class-limit
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

abstract class Route {
    private final Depot depot;
    private final Tariff tariff;

    Route(Depot depot, Tariff tariff) {
        this.depot = depot;
        this.tariff = tariff;
    }
}

abstract class Middle extends Route {
    @Autowired private Van van;

    Middle(Depot depot, Tariff tariff) {
        super(depot, tariff);
    }
}

@Service
class Town extends Middle {
    private final Bike bike;

    Town(Depot depot, Tariff tariff, Bike bike) {
        super(depot, tariff);
        this.bike = bike;
    }
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
class Bike implements Courier {}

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
