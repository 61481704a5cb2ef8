package app;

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

@Service
class Town extends Route {
    private final int opening;
    private final Tariff tariff;

    Town(Depot store, Tariff tariff) {
        super(store, tariff);
        this.tariff = tariff;
        opening = store.parcels();
    }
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
