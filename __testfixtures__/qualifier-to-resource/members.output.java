package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private static final String BULKY = "van";

    @Resource(name = BULKY)
    private Courier bulky;

    @Resource(name = "bike") @Lazy private Courier quick;

    @Autowired private Depot depot;

    private Courier spare;

    @Resource(name = "van")
    void setSpare(Courier spare) {
        this.spare = spare;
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
