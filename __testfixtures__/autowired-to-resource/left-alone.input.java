// profiles: city country
// skips: Dispatch.depot=no-equivalent Dispatch.tariff=optional
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Component
@Profile("city")
class Tram implements Courier {}

@Component
@Profile("!city")
class Tractor implements Courier {}

@Service
class Dispatch {
    @Autowired private Courier depot;
    @Autowired private Courier local;
    @Autowired(required = false) private Tariff tariff;
}

interface Courier {}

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
