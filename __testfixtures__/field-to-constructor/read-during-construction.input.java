// skips: Dispatch.depot=read-during-construction Dispatch.tariff=read-during-construction Route.van=subclass
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Depot depot;
    @Autowired private Tariff tariff;
    @Autowired private Bike bike;
    private final boolean isOpen = depot != null;
    private final boolean isPriced;

    Dispatch() {
        isPriced = hasTariff();
    }

    private boolean hasTariff() {
        return tariff != null;
    }
}

abstract class Route {
    @Autowired protected Van van;
}

@Service
class NightRoute extends Route {
    private final Object early = van;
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
