// skips: Dispatch.returns=cycle Returns.dispatch=cycle Audit.self=cycle Fleet.couriers=cycle Ferry.fleet=cycle Yard.gate=cycle
package app;

import jakarta.annotation.Resource;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Returns returns;
    @Autowired private Depot depot;
}

@Service
class Returns {
    @Resource private Dispatch dispatch;
}

@Service
class Audit {
    @Autowired private Audit self;
    @Autowired @Lazy private Audit later;
    @Autowired private Dispatch dispatch;
}

@Service
class Fleet {
    @Autowired private Map<String, Courier> couriers;
}

@Component
class Ferry implements Courier {
    @Autowired private Fleet fleet;
}

class Gate {}

class Fence {}

@Configuration
class Yard {
    @Autowired private Gate gate;
    @Autowired private Fence fence;

    @Bean
    Gate gate() {
        return new Gate();
    }

    @Bean
    static Fence fence() {
        return new Fence();
    }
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
