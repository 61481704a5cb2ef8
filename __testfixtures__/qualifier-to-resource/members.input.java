package app;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private static final String BULKY = "van";

    @Qualifier(BULKY)
    @Autowired
    private Courier bulky;

    @Inject @Named(value = "bike") @Lazy private Courier quick;

    @Autowired private Depot depot;

    private Courier spare;

    @Autowired
    void setSpare(@Qualifier("van") Courier spare) {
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
