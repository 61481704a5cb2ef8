// boot: none
// skips: Dispatch.courier=ambiguous Dispatch.tariff=no-bean Dispatch.source=jndi Dispatch.queue=jndi Dispatch=jndi Dispatch.separator=unknown-name Dispatch.ordered=unknown-annotation Dispatch.pool=library-bean
package app;

import jakarta.annotation.Resource;
import jakarta.annotation.Resources;
import java.util.concurrent.Executor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
@Resources(@Resource(name = "jdbc/parcels", type = Object.class))
class Dispatch {
    @Autowired private Courier courier;
    @Resource private Depot tariff;
    @Resource(lookup = "java:comp/env/source") private Object source;
    @Resource(name = "java:comp/env/queue") private Object queue;
    @Resource(name = org.springframework.util.ResourceUtils.URL_PROTOCOL_FILE) private Depot separator;
    @Autowired @Order(1) private Depot ordered;
    @Resource private Executor pool;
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
