// skips: Route.planner=cycle Planner.town=cycle
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

abstract class Route {
    @Autowired private Planner planner;
    @Autowired private Depot depot;
}

@Service
class Town extends Route {}

@Service
class Village extends Route {}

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
