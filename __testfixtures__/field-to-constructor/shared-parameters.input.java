package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

abstract class Route {
    @Autowired private Depot depot;
    @Autowired private Tariff tariff;
}

@Service
class Town extends Route {
    private final int opening;
    @Autowired private Tariff tariff;

    Town(Depot store) {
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
