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
    @Value("${dispatch.limit:12}") private int limit;
    @Value("${dispatch.label:express}") private String label = "unused";
    @Autowired(required = false) private Insurer insurer;
    @Autowired(required = false) private List<Insurer> insurers;
    @Autowired(required = false) private List<Runnable> hooks = new ArrayList<>();
    @Autowired(required = false) private Tariff tariff = new Tariff();
    @Autowired @Nullable private Depot depot;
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
