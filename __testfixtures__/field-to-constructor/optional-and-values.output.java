// options: {"optional":true,"values":true}
package app;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.lang.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

interface Insurer {}

@Service
class Dispatch {
    private final int limit;
    private String label = "unused";
    private final Insurer insurer;
    private final List<Insurer> insurers;
    private List<Runnable> hooks = new ArrayList<>();
    private Tariff tariff = new Tariff();
    @Nullable private final Depot depot;

    Dispatch(@Value("${dispatch.limit:12}") int limit,
             @Value("${dispatch.label:express}") String label,
             @Autowired(required = false) Insurer insurer,
             @Autowired(required = false) List<Insurer> insurers,
             @Autowired(required = false) List<Runnable> hooks,
             @Autowired(required = false) Tariff tariff,
             @Autowired(required = false) Depot depot) {
        this.limit = limit;
        if (label != null) {
            this.label = label;
        }
        this.insurer = insurer;
        this.insurers = insurers;
        if (hooks != null) {
            this.hooks = hooks;
        }
        if (tariff != null) {
            this.tariff = tariff;
        }
        this.depot = depot;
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
