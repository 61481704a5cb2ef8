// options: {"values":true}
// skips: Basket.depot=filled-later Courier.depot=several-constructors
package app;

import java.io.ObjectInputStream;
import java.io.Serializable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
@Scope("prototype")
class Basket implements Serializable {
    @Autowired private transient Depot depot;

    private void readObject(ObjectInputStream in) throws Exception {
        in.defaultReadObject();
        Wiring.fill(this);
    }
}

@Component
class Wiring {
    private static AutowireCapableBeanFactory factory;

    Wiring(AutowireCapableBeanFactory factory) {
        Wiring.factory = factory;
    }

    static void fill(Object target) {
        factory.autowireBean(target);
    }
}

interface Insurer {}

@Service
class Courier {
    @Autowired private Depot depot;
    private Insurer insurer;

    Courier() {}

    @Autowired(required = false)
    Courier(Insurer insurer) {
        this.insurer = insurer;
    }
}

@Service
class Sign {
    private String text = "closed";

    Sign(@Value("#{null}") String text) {
        if (text != null) {
            this.text = text;
        }
    }
}

@Service
class Depot {
    int parcels() {
        return 7;
    }
}
