package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    // Shared with returns.
    private Depot depot;
    private Tariff tariff;
    private Courier courier;
    private Environment settings;

    /**
     * Sets the depot. It must be open.
     *
     * @param value the depot
     */
    @Autowired
    public void setDepot(Depot value) {
        depot = value;
    }

    @Autowired
    void configure(Tariff tariff, Environment settings) {
        this.tariff = tariff;
        this.settings = settings;
    }

    @Resource
    public void setVan(Courier courier) {
        this.courier = courier;
    }

    void useBike(Bike bike) {
        setVan(bike);
    }
}

interface Courier {}

@Component
class Bike implements Courier {}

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
