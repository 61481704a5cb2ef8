package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired
    @Qualifier("van")
    private Courier bulky;

    @Autowired @Qualifier("bike") private Courier bike;

    @Autowired private Courier any;

    @Autowired private Depot depot;

    private Courier spare;

    @Autowired
    public void setVan(@Qualifier("van") Courier bike) {
        spare = bike;
    }
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
class Bike implements Courier {}

@Component
@Primary
class Drone implements Courier {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
