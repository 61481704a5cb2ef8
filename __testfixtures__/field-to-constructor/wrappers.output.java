package app;

import jakarta.inject.Provider;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private final Set<Courier> fleet;
    private final Map<String, ? extends Courier> byName;
    private final Courier[] row;
    private final Optional<Depot> depot;
    private final ObjectProvider<Courier> onDemand;
    private final Provider<Tariff> tariff;
    private final ApplicationContext context;

    Dispatch(Set<Courier> fleet,
             Map<String, ? extends Courier> byName,
             Courier[] row,
             Optional<Depot> depot,
             ObjectProvider<Courier> onDemand,
             Provider<Tariff> tariff,
             ApplicationContext context) {
        this.fleet = fleet;
        this.byName = byName;
        this.row = row;
        this.depot = depot;
        this.onDemand = onDemand;
        this.tariff = tariff;
        this.context = context;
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
