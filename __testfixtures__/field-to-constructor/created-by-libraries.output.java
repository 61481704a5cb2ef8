// spring: 6.2 7
// skips: Label.depot=foreign-instantiation Stamp.depot=foreign-instantiation Manifest.depot=foreign-instantiation
// skips: Auditor.depot=reflection
package app;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.util.List;
import java.util.Properties;
import lombok.extern.slf4j.Slf4j;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Component
class Label {
    @Autowired private Depot depot;
    public String street;
}

@Component
class Stamp {
    @Autowired private Depot depot;
}

@Component
class Manifest {
    @Autowired private Depot depot;
}

@Component
class Auditor {
    @Autowired private Depot depot;
}

@Component
class Logged {
    private final Depot depot;

    Logged(Depot depot) {
        this.depot = depot;
    }
}

@Component
class Hinted {
    private final Depot depot;

    Hinted(Depot depot) {
        this.depot = depot;
    }
}

class Shipment {
    public List<Stamp> stamps;
}

@Slf4j
@RestController
class Counter {
    @PostMapping("/labels")
    String print(@RequestBody Label label) {
        log.info("{} is not used", Logged.class.getName());
        return label.street;
    }

    @PostMapping("/shipments")
    void send(Shipment shipment) {}

    List<Manifest> read(String json) {
        return new Gson().fromJson(json, new TypeToken<List<Manifest>>() {}.getType());
    }

    void configure(Properties settings) {
        settings.put("interceptors", "first," + Auditor.class.getName());
    }
}

class Hints implements RuntimeHintsRegistrar {
    @Override
    public void registerHints(RuntimeHints hints, ClassLoader loader) {
        hints.reflection().registerType(Hinted.class);
    }
}

@Service
class Depot {
    int parcels() {
        return 7;
    }
}
