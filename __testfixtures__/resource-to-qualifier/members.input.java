package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Resource(name = "van")
    private Courier bulky;

    @Resource @Qualifier("van") private Courier bike;

    @Resource private Courier any;

    @Resource private Depot depot;

    private Courier spare;

    @Resource
    public void setVan(Courier bike) {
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
