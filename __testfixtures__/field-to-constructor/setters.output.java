package app;

import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    // It must be open.
    // Shared with returns.
    private final Depot depot;
    private final Tariff tariff;
    private Courier courier;
    private final Environment settings;

    Dispatch(Depot depot, Tariff tariff, Courier courier, Environment settings) {
        this.depot = depot;
        this.tariff = tariff;
        this.courier = courier;
        this.settings = settings;
    }

    public void setVan(Courier courier) {
        this.courier = courier;
    }

    void useBike(Bike bike) {
        setVan(bike);
    }
}

interface Courier {}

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
