// skips: Route.planner=cycle Planner.town=cycle
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

abstract class Route {
    @Autowired private Planner planner;
    private final Depot depot;

    Route(Depot depot) {
        this.depot = depot;
    }
}

@Service
class Town extends Route {

    Town(Depot depot) {
        super(depot);
    }
}

@Service
class Village extends Route {

    Village(Depot depot) {
        super(depot);
    }
}

@Service
class Planner {
    @Autowired private Town town;
}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
