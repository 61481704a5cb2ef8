package app;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private static final int LIMIT = 3;

    /** Where parcels wait. */
    @Autowired
    private Depot depot;

    // Prices change at midnight.
    @Resource // by type, as no bean has this name
    protected Tariff prices;

    @Inject transient Environment settings; // read once

    int load() {
        return Math.min(LIMIT, depot.parcels());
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
