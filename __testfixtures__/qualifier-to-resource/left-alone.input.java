// skips: Dispatch.tagged=no-equivalent Dispatch.group=no-equivalent Dispatch.maybe=optional Dispatch.later=no-equivalent Dispatch.load=injection-order
package app;

import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Component
@Qualifier("green")
class Cart implements Courier {}

@Service
class Dispatch {
    @Autowired @Qualifier("green") private Courier tagged;
    @Autowired @Qualifier("van") private List<Courier> group;
    @Autowired(required = false) @Qualifier("van") private Courier maybe;
    @Autowired @Qualifier("van") private ObjectProvider<Courier> later;
    @Autowired private Depot depot;
    private int parcels;

    @Autowired
    void load(@Qualifier("van") Courier courier) {
        parcels = depot.parcels();
    }
}

@Service
class Returns {
    Returns(@Qualifier("van") Courier courier) {}
}

interface Courier {}

@Component
class Van implements Courier {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
