// skips: ByHand.depot=instantiated-by-hand ByReference.depot=instantiated-by-hand ByClass.depot=reflection ByName.depot=reflection Extended.depot=instantiated-by-hand PerOrder.depot=instantiated-by-hand
package app;

import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
class ByHand {
    @Autowired private Depot depot;
}

@Service
class ByReference {
    @Autowired private Depot depot;
}

@Service
class ByClass {
    @Autowired private Depot depot;
}

@Service
class ByName {
    @Autowired private Depot depot;
}

@Service
class Extended {
    @Autowired private Depot depot;
}

@Service
class OnlyLookedUp {
    @Autowired private Depot depot;
}

enum Step {
    FIRST(OnlyLookedUp.class);

    private final Class<?> handler;

    Step(Class<?> handler) {
        this.handler = handler;
    }

    Object handlerIn(ApplicationContext context) {
        return context.getBean(handler);
    }
}

@Component
@Scope("prototype")
class PerOrder {
    @Autowired private Depot depot;

    PerOrder(Optional<String> order) {}
}

class Workshop {
    Object[] make() throws Exception {
        class Local extends Extended {}
        Supplier<Object> fresh = ByReference::new;
        String label = OnlyLookedUp.class.getSimpleName();
        return new Object[] {new ByHand(), ByClass.class.getDeclaredConstructor().newInstance(), Class.forName("app.ByName")};
    }
}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
