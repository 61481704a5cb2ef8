// skips: Scale.depot=bean-method-signature Inner.depot=not-a-bean Meter.tariff=injection-order
package app;

import java.util.Arrays;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;

class Sorter implements Runnable {
    private final String name;
    private final Depot depot;
    private final Courier bike;

    Sorter(String name, Depot depot, Courier bike) {
        this.name = name;
        this.depot = depot;
        this.bike = bike;
    }

    public void run() {}
}

class Scale {
    @Autowired private Depot depot;
}

class Inner {
    @Autowired private Depot depot;
}

class Meter {
    @Autowired Tariff tariff;
}

@Configuration
class Hall {
    private final String depot = "north";

    @Bean
    Runnable sorter(Tariff tariff, Depot sorterDepot, @Qualifier("bike") Courier bike) {
        Sorter sorter = new Sorter(depot + tariff.price(), sorterDepot, bike);
        sorter.run();
        return sorter;
    }

    @Bean
    Scale scale() {
        return new Scale();
    }

    @Bean
    List<Object> equipment() {
        return Arrays.asList(scale(), new Inner());
    }

    @Bean
    Meter meter() {
        Meter meter = new Meter();
        meter.tariff = new Tariff();
        return meter;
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
