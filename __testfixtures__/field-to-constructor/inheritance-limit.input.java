// options: {"maxInherited":2}
// skips: Middle.van=base-class-limit
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

abstract class Route {
    @Autowired private Depot depot;
    @Autowired private Tariff tariff;
}

abstract class Middle extends Route {
    @Autowired private Van van;
}

@Service
class Town extends Middle {
    @Autowired private Bike bike;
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
