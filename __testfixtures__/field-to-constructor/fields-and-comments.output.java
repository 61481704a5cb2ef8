package app;

import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private static final int LIMIT = 3;

    /** Where parcels wait. */
    private final Depot depot;

    // Prices change at midnight.
    // by type, as no bean has this name
    protected final Tariff prices;

    final transient Environment settings; // read once

    Dispatch(Depot depot, Tariff prices, Environment settings) {
        this.depot = depot;
        this.prices = prices;
        this.settings = settings;
    }

    int load() {
        return Math.min(LIMIT, depot.parcels());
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
