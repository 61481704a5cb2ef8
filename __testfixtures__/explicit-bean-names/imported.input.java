// boot: app.Main
// skips: Depot=imported-bean
package app;

import jakarta.annotation.Resource;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Repository;

@Configuration("main")
@Import(Depot.class)
class Main {
    @Resource(name = "app.Depot") private Depot depot;
}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
