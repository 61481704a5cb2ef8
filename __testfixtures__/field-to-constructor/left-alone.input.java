// skips: Dispatch.shared=static-member Dispatch.insurer=optional Dispatch.courier=placeholder Dispatch.tariff=ignored Returns.depot=ignored Helper.depot=not-a-bean Dispatch.local=not-a-bean
package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private static Depot shared;
    @Autowired(required = false) private Runnable insurer;
    @Resource(name = "${dispatch.courier:van}") private Courier courier;
    @Autowired private Tariff tariff; // beanshift-ignore
    @Value("${dispatch.limit:12}") private int limit;

    Object helper() {
        return new Object() {
            @Autowired private Depot local;
        };
    }
}

// beanshift-ignore
@Service
class Returns {
    @Autowired private Depot depot;
}

class Helper {
    @Autowired private Depot depot;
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

@Component
class Tariff {
    int price() {
        return 5;
    }
}
