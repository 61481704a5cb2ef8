// options: {"style":"lombok"}
package app;

import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Dispatch {
    private final Depot depot;
}

@Service
class Returns {
    private final Courier courier;

    Returns(@Qualifier("van") Courier courier) {
        this.courier = courier;
    }
}

@RequiredArgsConstructor
abstract class Route {
    private final Tariff tariff;
}

@Service
class Town extends Route {
    private final Depot depot;

    Town(Tariff tariff, Depot depot) {
        super(tariff);
        this.depot = depot;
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
