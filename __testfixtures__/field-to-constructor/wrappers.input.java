package app;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Set<Courier> fleet;
    @Autowired private Map<String, ? extends Courier> byName;
    @Resource private Courier[] row;
    @Autowired private Optional<Depot> depot;
    @Autowired private ObjectProvider<Courier> onDemand;
    @Inject private Provider<Tariff> tariff;
    @Resource private ApplicationContext context;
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
