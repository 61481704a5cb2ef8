// skips: PerOrder.depot=instantiated-by-hand Copied.depot=reflection
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Chosen {
    @Autowired private Depot depot;

    Chosen() {}

    @Autowired
    Chosen(Tariff tariff) {}
}

@Service
abstract class Counter {
    @Autowired private Depot depot;

    @Lookup
    abstract Tariff tariff();

    int sum(int depot) {
        depot = depot + 1;
        return depot;
    }
}

@Component
@Scope("prototype")
class PerOrder {
    @Autowired private Depot depot;

    PerOrder(Tariff tariff) {}
}

@Service
class Copied {
    @Autowired private Depot depot;
}

class Workshop {
    Object[] make(ApplicationContext context, Copied model) throws Exception {
        return new Object[] {context.getBean("perOrder", new Tariff()), model.getClass().getDeclaredConstructor().newInstance()};
    }
}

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
