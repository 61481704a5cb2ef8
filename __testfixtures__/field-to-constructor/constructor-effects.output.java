// skips: Arena.referee=creation-order Bazaar.stall=creation-order Cellar.sensor=creation-order Dock.crane=creation-order
// skips: Annex.referee=creation-order
package app;

import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

// The constructor fetches the bean that the other one needs.
@Service
class Annex {
    @Autowired private Referee referee;

    Annex(BeanFactory beans) {
        beans.getBean(Arena.class);
    }
}

@Service
class Arena {
    static Arena current;

    @Autowired private Referee referee;
    private final Lawn lawn;

    Arena(Lawn lawn) {
        current = this;
        this.lawn = lawn;
    }
}

@Component
class Referee {
    private final Object arena = Arena.current;
}

@Service
class Bazaar {
    @Autowired private Stall stall;

    Bazaar(Permits permits) {
        permits.issue("bazaar");
    }
}

@Component
class Permits {
    private final Map<String, Boolean> issued = new HashMap<>();

    void issue(String name) {
        issued.put(name, true);
    }

    boolean covers(String name) {
        return issued.containsKey(name);
    }
}

@Component
class Stall {
    private final boolean isAllowed;

    Stall(Permits permits) {
        isAllowed = permits.covers("bazaar");
    }
}

@Service
class Cellar {
    static {
        System.setProperty("app.cellar.unit", "celsius");
    }

    @Autowired private Sensor sensor;
    private final Lawn lawn;

    Cellar(Lawn lawn) {
        this.lawn = lawn;
    }
}

@Component
class Sensor {
    private final boolean hasUnit = !System.getProperty("app.cellar.unit", "").equals("?");
}

// The body of a @Bean method runs before the fields of its bean are filled, too.
@Configuration
class Harbour {
    static boolean isOpen;

    @Bean
    Dock dock() {
        isOpen = true;
        return new Dock();
    }
}

class Dock {
    @Autowired private Crane crane;
}

@Component
@Lazy
class Crane {
    private final boolean mayWork = Harbour.isOpen;
}

@Component
class Lawn {}
