// options: {"cycles":"lazy"}
package app;

import jakarta.annotation.Resource;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

abstract class Counter<R extends Rack<?>> {
    @Autowired
    R rack;
    @Autowired
    Clock clock;
}

// Under other names, and through a type argument.
@Component
class WineCounter extends Counter<WineRack> {
    @Resource
    WineRack wineRack;
    @Autowired
    Clock wallClock;
}

// The inherited field has the narrower type.
@Component
class Tasting extends Counter<WineRack> {
    @Autowired
    Rack<String> anyRack;
}

// The class in the middle has the twin, and its subclass takes the bean once too.
abstract class Timed extends Counter<WineRack> {
    @Autowired
    Clock timer;
}

@Component
class Auction extends Timed {
}

abstract class Round {
    @Autowired
    @Qualifier("van")
    Courier outbound;
    @Autowired
    Ticket firstTicket;
    @Autowired
    List<Courier> fleet;
}

// Another bean, a prototype and a list are each another object.
@Component
class Return extends Round {
    @Autowired
    @Qualifier("bike")
    Courier inbound;
    @Autowired
    Ticket secondTicket;
    @Autowired
    List<Courier> reserve;
}

@Component
class Doorbell {
    private final int openedAt;
    @Autowired
    private Clock clock;

    Doorbell(Clock clock) {
        openedAt = clock.hour();
    }
}

class Alarm {
    @Autowired
    private Clock clock;
    @Autowired
    private Clock backup;
    @Autowired
    private Environment environment;
    @Autowired
    @Qualifier("bike")
    private Courier courier;

    Alarm(int hour) {
    }
}

class Chime {
    @Autowired
    private Clock clock;
}

class Gong {
    @Autowired
    private Clock clock;

    Gong(Clock first) {
    }
}

class Siren {
    @Autowired
    private Clock clock;

    Siren(Clock first) {
    }
}

@Configuration
class Alarms {
    @Bean
    Gong gong(Clock time) {
        return new Gong(time);
    }

    // The constructor's parameter does not get the bean.
    @Bean
    Siren siren() {
        return new Siren(new Clock());
    }

    @Bean
    Alarm alarm(Clock time, Environment environment, @Qualifier("van") Courier van) {
        return new Alarm(time.hour());
    }

    // The parameter no longer holds the bean.
    @Bean
    Chime chime(Clock time) {
        time = new Clock();
        return new Chime();
    }
}

interface Rack<T> {
}

@Component
class WineRack implements Rack<String> {
}

@Component
class Clock {
    int hour() {
        return 9;
    }
}

@Component
@Scope("prototype")
class Ticket {
}

interface Courier {
}

@Component
class Van implements Courier {
}

@Component
class Bike implements Courier {
}
