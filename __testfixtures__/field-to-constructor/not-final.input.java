package app;

import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private volatile Environment settings;
    @Autowired private Depot depot;
    @Autowired Tariff tariff;
    @Autowired private Van van = null;
    @Autowired private Bike bike = new Bike();
    private final Supplier<Integer> waiting = () -> this.depot.parcels();
    private final Runnable inspection = new Runnable() {
        public void run() {
            van.toString();
        }
    };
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
