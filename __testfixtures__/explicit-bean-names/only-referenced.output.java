// options: {"onlyReferenced":true}
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.DependsOn;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Component("scale")
class Scale {}

@Service
@DependsOn("scale")
class Dispatch {
    @Autowired private Courier bike;
    @Autowired private Depot depot;
    @Value("#{tariff.toString() != null}") private boolean isPriced;
}

interface Courier {}

@Component
class Van implements Courier {}

@Component("bike")
class Bike implements Courier {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}

@Component("tariff")
class Tariff {
    int price() {
        return 5;
    }
}
