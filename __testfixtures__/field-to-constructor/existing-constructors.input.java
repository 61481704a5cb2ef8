package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private final Depot depot;
    private final int opening;
    @Autowired private Tariff tariff;

    @Autowired
    Dispatch(final Depot depot) {
        this.depot = depot;
        int tariff = depot.parcels();
        if (tariff > 100) {
            opening = 100;
            return;
        }
        opening = tariff;
    }
}

@Service
class Returns {
    private final Depot depot;
    @Autowired private Tariff tariff;

    Returns(
            Depot depot // never empty
    ) {
        this.depot = depot;
    }
}

@Service
class Claims {
    @Autowired private Tariff tariff;

    private Claims() {}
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
