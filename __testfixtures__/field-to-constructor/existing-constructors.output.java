package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private final Depot depot;
    private final int opening;
    private final Tariff tariff;

    @Autowired
    Dispatch(final Depot depot, final Tariff dispatchTariff) {
        this.depot = depot;
        this.tariff = dispatchTariff;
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
    private final Tariff tariff;

    Returns(
            Depot depot, // never empty
            Tariff tariff
    ) {
        this.depot = depot;
        this.tariff = tariff;
    }
}

@Service
class Claims {
    private final Tariff tariff;

    private Claims(Tariff tariff) {
        this.tariff = tariff;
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
