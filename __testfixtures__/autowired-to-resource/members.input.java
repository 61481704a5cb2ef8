package app;

import jakarta.inject.Inject;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Depot store;
    @Inject private Courier van;
    @Autowired private Depot tariff;
    @Autowired private Depot environment;
    @Autowired private List<Courier> fleet;
    @Autowired private ApplicationContext context;
    private Courier courier;

    @Autowired
    public void setVan(Courier courier) {
        this.courier = courier;
    }
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
@Primary
class Drone implements Courier {}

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
