package app;

import jakarta.inject.Named;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private final Courier bike;
    private final Courier van;
    private final Courier express;
    private final Courier bulky;
    private final Courier narrowed;
    private final Van exact;

    Dispatch(@Qualifier("bike") Courier bike,
             @Qualifier("van") Courier van,
             @Qualifier(Fleet.FASTEST) Courier express,
             @Named("van") Courier bulky,
             @Qualifier("van") Courier narrowed,
             Van exact) {
        this.bike = bike;
        this.van = van;
        this.express = express;
        this.bulky = bulky;
        this.narrowed = narrowed;
        this.exact = exact;
    }
}

interface Fleet {
    String FASTEST = "bi" + "ke";
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
class Bike implements Courier {}
