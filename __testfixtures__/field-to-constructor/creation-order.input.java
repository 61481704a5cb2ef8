// skips: Spoke.hub=cycle
package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Agent {
    @Autowired private Hub hub;
    @Resource private Spoke spoke;
    @Autowired private Depot depot;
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
