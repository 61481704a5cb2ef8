// skips: Dispatch.setDepot=setter-logic Route.setTariff=subclass
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private int parcels;

    @Autowired
    void setDepot(Depot depot) {
        parcels = depot.parcels();
    }
}

abstract class Route {
    private Tariff tariff;

    @Autowired
    void setTariff(Tariff tariff) {
        this.tariff = tariff;
    }
}

@Service
class FreeRoute extends Route {
    @Override
    void setTariff(Tariff tariff) {}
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
