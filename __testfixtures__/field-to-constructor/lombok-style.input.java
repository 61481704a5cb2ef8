// options: {"style":"lombok"}
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Depot depot;
}

@Service
class Returns {
    @Autowired @Qualifier("van") private Courier courier;
}

abstract class Route {
    @Autowired private Tariff tariff;
}

@Service
class Town extends Route {
    @Autowired private Depot depot;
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
