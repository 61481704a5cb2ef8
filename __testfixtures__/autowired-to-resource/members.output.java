package app;

import jakarta.annotation.Resource;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Resource private Depot store;
    @Resource(name = "drone") private Courier van;
    @Resource(name = "depot") private Depot tariff;
    @Resource(name = "depot") private Depot environment;
    @Resource private List<Courier> fleet;
    @Resource private ApplicationContext context;
    private Courier courier;

    @Resource(name = "drone")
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
