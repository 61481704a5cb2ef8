// skips: Spoke.hub=cycle
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Agent {
    private final Hub hub;
    private final Spoke spoke;
    private final Depot depot;

    Agent(Spoke spoke, Hub hub, Depot depot) {
        this.hub = hub;
        this.spoke = spoke;
        this.depot = depot;
    }
}

@Service
class Hub {
    private final Spoke spoke;

    Hub(Spoke spoke) {
        this.spoke = spoke;
    }
}

@Service
class Spoke {
    @Autowired private Hub hub;
}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
