package app;

import java.util.function.Supplier;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private volatile Environment settings;
    private Depot depot;
    Tariff tariff;
    private final Van van;
    private Bike bike = new Bike();
    private final Supplier<Integer> waiting = () -> this.depot.parcels();
    private final Runnable inspection = new Runnable() {
        public void run() {
            van.toString();
        }
    };

    Dispatch(Environment settings, Depot depot, Tariff tariff, Van van, Bike bike) {
        this.settings = settings;
        this.depot = depot;
        this.tariff = tariff;
        this.van = van;
        this.bike = bike;
    }
}

class Repricer {
    void reprice(Dispatch dispatch) {
        dispatch.tariff = new Tariff();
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

@Component
class Tariff {
    int price() {
        return 5;
    }
}
